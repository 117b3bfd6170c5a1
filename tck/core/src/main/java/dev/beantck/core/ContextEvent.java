package dev.beantck.core;

/** The events that a context publishes about itself. */
public enum ContextEvent {
    REFRESHED,
    STARTED,
    STOPPED,
    PAUSED,
    RESTARTED,
    CLOSED
}
