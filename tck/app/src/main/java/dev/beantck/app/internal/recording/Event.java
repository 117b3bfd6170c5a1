package dev.beantck.app.internal.recording;

/** A moment in a bean's life. */
public record Event(Kind kind, Life life) {

    public enum Kind {
        CREATE,
        INITIALIZE,
        /** The attempt is over, well or badly. Singletons are registered for destruction in this order. */
        FINISH
    }
}
