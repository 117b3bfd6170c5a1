package dev.beantck.reference.service;

/** The part of a context that takes events. */
public interface Publisher {
    /** Hands an event to the context's listeners and then to its parent's, in the caller's thread. */
    void publish(Object event);
}
