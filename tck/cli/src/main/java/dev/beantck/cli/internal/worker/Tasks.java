package dev.beantck.cli.internal.worker;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Work on another thread, whose failure reaches whoever waits for it. */
public final class Tasks {
    private Tasks() {}

    public static <T> Future<T> start(String threadName, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task, threadName).start();
        return task;
    }

    /** Throws what the task threw. */
    public static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
