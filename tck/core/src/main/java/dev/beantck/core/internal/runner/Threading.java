package dev.beantck.core.internal.runner;

/** The thread on which a {@link Runner} runs a scenario. Threads that a container starts are daemons if it is one. */
public enum Threading {
    /** A new daemon, so that a scenario that hangs lets the JVM end. */
    NEW_DAEMON,
    NEW_THREAD,
    /** The caller's. That is quicker, but no time-out applies, and thread locals outlast the scenario. */
    CALLER;

    public static final String NAME = "beantck-scenario";

    public void start(Runnable scenario, ClassLoader loader) {
        if (this == CALLER) {
            runHere(scenario, loader);
            return;
        }
        Thread thread = new Thread(scenario, NAME);
        thread.setContextClassLoader(loader);
        thread.setDaemon(this == NEW_DAEMON);
        thread.start();
    }

    private static void runHere(Runnable scenario, ClassLoader loader) {
        Thread caller = Thread.currentThread();
        ClassLoader own = caller.getContextClassLoader();
        caller.setContextClassLoader(loader);
        try {
            scenario.run();
        } finally {
            caller.setContextClassLoader(own);
            Thread.interrupted(); // An interrupt within the scenario ends with it.
        }
    }
}
