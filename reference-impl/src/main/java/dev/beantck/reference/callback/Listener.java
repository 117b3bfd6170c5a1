package dev.beantck.reference.callback;

/** Hears every event of a context and of its children. */
public interface Listener {

    /** Handles an event. An exception reaches the publisher, and later listeners miss the event. */
    void onEvent(Object event);
}
