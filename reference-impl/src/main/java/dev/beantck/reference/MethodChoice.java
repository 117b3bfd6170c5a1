package dev.beantck.reference;

/** Which method without parameters initializes or destroys a bean. */
public sealed interface MethodChoice {

    /** This method; creation fails if the bean lacks it. */
    record Named(String name) implements MethodChoice {}

    /** This method if the bean has it, as suits a default for many definitions. */
    record IfPresent(String name) implements MethodChoice {}

    /** The choices that name no method. */
    enum Unnamed implements MethodChoice {
        /** None, not even {@link AutoCloseable#close}. */
        NONE,
        /** For destruction only: a public {@code close}, or else a public {@code shutdown}. */
        INFERRED
    }
}
