package dev.beantck.core;

import java.util.List;
import java.util.Optional;

/**
 * What a scenario says about a bean before its class exists. Names hold only letters, digits and {@code _ . - &}, so
 * they can stand between quotes in Java source as they are. The kit implements this interface.
 */
public interface Declaration {
    String name();

    List<String> aliases();

    /** Whether the class has bean methods, like a {@code @Configuration} class. */
    default boolean isConfiguration() {
        return false;
    }

    boolean isPrototype();

    /** Whether the bean lives in {@link Setup#customScope}. */
    boolean isCustomScoped();

    /** Whether the scope is stated, rather than left to a default or a parent definition. */
    boolean statesScope();

    boolean isLazy();

    /** Whether laziness is stated, rather than left to a default or a parent definition. */
    boolean statesLazy();

    List<String> dependsOn();

    /** Whether the bean is preferred to others of its type, like one with {@code @Primary}. */
    default boolean isPrimary() {
        return false;
    }

    Optional<String> initMethod();

    Optional<String> destroyMethod();

    /** Whether a {@code close} or {@code shutdown} method is to be looked for; empty for the container's default. */
    Optional<Boolean> infersDestroyMethod();
}
