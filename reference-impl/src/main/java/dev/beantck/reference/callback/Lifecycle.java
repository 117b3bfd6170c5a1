package dev.beantck.reference.callback;

/** A singleton that a context starts on request and stops before destroying anything. */
public interface Lifecycle {

    /** Starts the bean; called only if it is not running. */
    void start();

    /** Stops the bean; called only if it is running. */
    void stop();

    boolean isRunning();
}
