package dev.beantck.core;

/**
 * A change to a definition that the container already has.
 *
 * @param value a scope's name, {@code true} or {@code false}, a bean's name or a method's name
 */
public record Edit(Setting setting, String value) {
    /** What is changed. */
    public enum Setting {
        SCOPE,
        LAZY,
        DEPENDS_ON,
        INIT_METHOD,
        DESTROY_METHOD
    }
}
