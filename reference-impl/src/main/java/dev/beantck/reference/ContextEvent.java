package dev.beantck.reference;

/** What a context publishes about itself, once the change has happened or, for closing, before it. */
public sealed interface ContextEvent {

    /** Returns the context that changed, which may be a child of the listener's own. */
    Context source();

    record Refreshed(Context source) implements ContextEvent {}

    record Started(Context source) implements ContextEvent {}

    record Stopped(Context source) implements ContextEvent {}

    record Paused(Context source) implements ContextEvent {}

    record Restarted(Context source) implements ContextEvent {}

    record Closed(Context source) implements ContextEvent {}
}
