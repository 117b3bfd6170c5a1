package dev.beantck.reference.service;

import dev.beantck.reference.callback.Listener;
import java.util.List;

/** Calls the listeners for a context, if it is the bean named {@value #BEAN_NAME}. */
public interface Multicaster {
    String BEAN_NAME = "applicationEventMulticaster";

    /** Delivers an event to listeners that are already in order. */
    default void deliver(Object event, List<Listener> listeners) {
        listeners.forEach(listener -> listener.onEvent(event));
    }
}
