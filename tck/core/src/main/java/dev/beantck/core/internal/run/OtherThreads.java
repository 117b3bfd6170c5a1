package dev.beantck.core.internal.run;

import dev.beantck.fixtures.internal.model.Action;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands on threads of their own, and still gives a fixed trace: the caller stands still until the command has
 * ended or the container holds it up, and what a held-up command does later is recorded after the step.
 */
final class OtherThreads {

    private static final int LOOKS = 10;
    private static final long MILLIS_BETWEEN_LOOKS = 10;

    private record Errand(Action action, Thread thread, Queue<String> lines) {}

    private final Run run;
    private final Queue<Errand> heldUp = new ConcurrentLinkedQueue<>();

    OtherThreads(Run run) {
        this.run = run;
    }

    /** A failure of the command is recorded, and does not reach the caller. */
    void start(Action action, Callable<@Nullable Object> command) throws InterruptedException {
        Queue<String> lines = new ConcurrentLinkedQueue<>();
        Thread thread = run.inBackground(() -> {
            run.recorder().divert(lines);
            try {
                command.call();
            } catch (Throwable failure) {
                run.failures().record(failure);
            }
        });
        boolean waits = isHeldUp(thread);
        record(lines);
        if (waits) {
            run.recorder().line("waits");
            heldUp.add(new Errand(action, thread, lines));
        }
    }

    /** Waits for the commands that were held up, and records the rest of each. */
    void finish() throws InterruptedException {
        for (Errand errand; (errand = heldUp.poll()) != null; ) {
            errand.thread().join();
            Queue<String> rest = errand.lines();
            run.recorder().under(errand.action().command() + ", after waiting", () -> {
                record(rest);
                return null;
            });
        }
    }

    /** A thread that only lacks a processor is runnable, so a slow machine does not change the answer. */
    private static boolean isHeldUp(Thread thread) throws InterruptedException {
        int idleLooks = 0;
        while (idleLooks < LOOKS && thread.isAlive()) {
            idleLooks = thread.getState() == Thread.State.RUNNABLE ? 0 : idleLooks + 1;
            if (idleLooks == 1 && waitsForALockOfOurs(thread)) {
                return true;
            }
            thread.join(MILLIS_BETWEEN_LOOKS);
        }
        return thread.isAlive();
    }

    /** Then it cannot go on while this thread stands still, and further looks would tell nothing. */
    @SuppressWarnings("deprecation") // Java 17 has no threadId.
    private static boolean waitsForALockOfOurs(Thread thread) {
        ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
        return info != null
                && info.getThreadState() != Thread.State.TIMED_WAITING
                && info.getLockOwnerId() == Thread.currentThread().getId();
    }

    private void record(Queue<String> lines) {
        for (String line; (line = lines.poll()) != null; ) {
            run.recorder().line(line);
        }
    }
}
