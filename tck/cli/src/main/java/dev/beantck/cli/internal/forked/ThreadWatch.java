package dev.beantck.cli.internal.forked;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds threads that a container leaves behind. Daemons do not count: libraries keep those for a JVM's life. */
final class ThreadWatch {
    /** A pool that was told to shut down takes a moment to end. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Set<Thread> before = running();

    /** The names of those that started since the watch began and do not end. */
    List<String> leftBehind() throws InterruptedException {
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (true) {
            Set<Thread> left = running();
            left.removeAll(before);
            if (left.isEmpty() || System.nanoTime() - deadline > 0) {
                return left.stream().map(Thread::getName).distinct().sorted().toList();
            }
            left.iterator().next().join(100);
        }
    }

    private static Set<Thread> running() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] threads = new Thread[root.activeCount() * 2];
        Set<Thread> running = new HashSet<>();
        for (int i = root.enumerate(threads) - 1; i >= 0; i--) {
            if (!threads[i].isDaemon()) {
                running.add(threads[i]);
            }
        }
        return running;
    }
}
