package dev.beantck.reference.callback;

/** A {@link Lifecycle} bean that refresh creates, even if it is lazy, and starts, by default in the last phase. */
public interface SmartLifecycle extends Lifecycle, Phased {

    /** Tells whether refresh and restart start this bean. */
    default boolean startsAutomatically() {
        return true;
    }

    /** Tells whether a pause stops this bean. */
    default boolean canPause() {
        return true;
    }

    /** Begins to stop. The next phase waits until the callback has run, from any thread, or time is up. */
    default void stop(Runnable stopped) {
        stop();
        stopped.run();
    }

    /** Takes the place of {@link #stop(Runnable)} when the context pauses. */
    default void pause(Runnable paused) {
        stop(paused);
    }

    /** Takes the place of {@link #start} when the context restarts. */
    default void restart() {
        start();
    }

    @Override
    default int phase() {
        return Integer.MAX_VALUE;
    }
}
