package dev.beantck.reference;

/** An argument or property value that stands for another bean. Any other value stands for itself. */
public sealed interface Link {

    /** The bean of this name. */
    record To(String bean) implements Link {}

    /** A bean made for this one place, which cannot be looked up and ends with the bean that holds it. */
    record Inner(String name, Definition definition) implements Link {}
}
