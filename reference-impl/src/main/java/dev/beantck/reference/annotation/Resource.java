package dev.beantck.reference.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Asks for a bean by name, ahead of all {@link Inject} members. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Resource {

    /** The bean's name. By default it is that of the field or property or, failing that, any bean of the type. */
    String name() default "";
}
