package dev.beantck.reference;

import org.jspecify.annotations.Nullable;

/**
 * Something that went wrong and that the container reports instead of throwing, or as well.
 *
 * @param bean the bean concerned, or null if it is the context as a whole
 */
public record Warning(
        Kind kind, @Nullable String bean, @Nullable Throwable cause) {

    /** What went wrong. */
    public enum Kind {
        /** A bean was created while some processors were not yet active. */
        MISSED_PROCESSORS,
        /** The owner of a bean method was created while definitions were still being added. */
        EARLY_CONFIGURATION,
        /** An inner bean is a listener but no singleton, so it will hear nothing. */
        DEAF_LISTENER,
        /** A bean has destruction callbacks, but its scope will not run them. */
        NEVER_DESTROYED,
        /** A destruction callback threw. */
        DESTROY_FAILED,
        /** A stop method threw. */
        STOP_FAILED,
        /** A refresh is being undone. */
        REFRESH_FAILED,
        /** A step of closing threw; the other steps go on. */
        CLOSE_FAILED
    }

    void log() {
        String message = bean == null ? kind.name() : kind + " for bean '" + bean + "'";
        System.getLogger(Container.class.getName()).log(System.Logger.Level.WARNING, message, cause);
    }
}
