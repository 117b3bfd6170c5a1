package dev.beantck.reference.annotation;

import dev.beantck.reference.callback.Ordered;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives an order value wherever the container sorts. Unlike {@link Ordered}, it lifts no processor into a tier. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Order {
    int value();
}
