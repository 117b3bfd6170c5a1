package dev.beantck.reference.service;

import java.util.concurrent.Executor;

/** Creates a context's background beans, if it is the bean named {@value #BEAN_NAME}. */
public interface Background extends Executor, AutoCloseable {
    String BEAN_NAME = "bootstrapExecutor";

    /** Runs the task; by default on a new thread. */
    @Override
    default void execute(Runnable task) {
        new Thread(task, BEAN_NAME).start();
    }

    /** Releases the threads when the bean is destroyed. By default none are kept. */
    @Override
    default void close() {}
}
