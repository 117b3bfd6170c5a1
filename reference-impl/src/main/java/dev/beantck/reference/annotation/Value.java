package dev.beantck.reference.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Injects a text, converted to the member's type, at the same time as the {@link Inject} members. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Value {

    /** The text, in which each {@code ${key}} is filled from the environment. */
    String value();
}
