package dev.beantck.reference.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for beans by type. Superclasses are injected first, and within a class fields come before methods. A setter is
 * left out if the definition has a value for its property.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.CONSTRUCTOR, ElementType.FIELD, ElementType.METHOD})
public @interface Inject {

    /** Whether creation fails when no bean fits a field or method; otherwise the member is left alone. */
    boolean required() default true;
}
