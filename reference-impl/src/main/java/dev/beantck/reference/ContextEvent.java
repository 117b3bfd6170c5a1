package dev.beantck.reference;

/** What a context publishes about itself, once the change it names has happened or, for closing, before it. */
public record ContextEvent(Kind kind, Context source) {

    /** The changes that are announced. */
    public enum Kind {
        REFRESHED,
        STARTED,
        STOPPED,
        PAUSED,
        RESTARTED,
        CLOSED
    }
}
