package dev.beantck.core.internal.recording;

import dev.beantck.fixtures.internal.model.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the lines of one trace, from any thread, and stops a scenario that would never end. */
public final class Recorder {
    public static final String GIVES = "gives ";
    static final int MAX_NESTING = 40;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

    private final List<String> lines = new ArrayList<>();
    private final Consumer<String> listener;
    private final boolean marksThreads;

    @SuppressWarnings("ThreadLocalUsage") // It belongs to one run, whose threads end with it.
    private final ThreadLocal<Integer> depth = ThreadLocal.withInitial(() -> 1);

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<@Nullable Queue<String>> diverted = new ThreadLocal<>();

    private @Nullable Thread stepThread;
    private @Nullable String exceededLimit;
    private boolean recording;

    public Recorder(Consumer<String> listener, boolean marksThreads) {
        this.listener = listener;
        this.marksThreads = marksThreads;
    }

    /** Starts recording, with this thread as the one that runs the steps. */
    public synchronized void begin() {
        stepThread = Thread.currentThread();
        depth.set(0);
        recording = true;
    }

    /** Switches recording on or off and gives the former state. While it is off, probes do nothing. */
    public synchronized boolean setRecording(boolean on) {
        boolean before = recording;
        recording = on;
        return before;
    }

    public synchronized boolean isRecording() {
        return recording && exceededLimit == null;
    }

    public synchronized void line(String text) {
        if (!isRecording()) {
            return;
        }
        Queue<String> aside = diverted.get();
        if ((aside == null ? lines : aside).size() >= Trace.MAX_LINES) {
            exceededLimit = "the trace grew past the limit of " + Trace.MAX_LINES + " lines";
        } else if (depth.get() > MAX_NESTING) {
            exceededLimit = "calls nested deeper than the limit of " + MAX_NESTING
                    + "; does a hook trigger itself without 'once'?";
        } else if (aside != null) {
            aside.add(Trace.INDENT.repeat(depth.get()) + text);
        } else {
            boolean elsewhere = marksThreads && !Thread.currentThread().equals(stepThread);
            String line = Trace.INDENT.repeat(depth.get()) + text + (elsewhere ? " [other thread]" : "");
            lines.add(line);
            listener.accept(line);
            notifyAll();
        }
    }

    /** From now on this thread's lines go into the queue, for another thread to record at a fixed place. */
    public void divert(Queue<String> aside) {
        diverted.set(aside);
        depth.set(0);
    }

    /** Waits until another thread has traced a call on the bean. If none does, the trace shows that by its order. */
    public synchronized void awaitCallOn(String bean) {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        try {
            while (lines.stream().noneMatch(line -> line.strip().startsWith(bean + "."))
                    && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Records a line, and under it whatever happens in the body. */
    public @Nullable Object under(String heading, Supplier<@Nullable Object> body) {
        line(heading);
        int outer = depth.get();
        depth.set(outer + 1);
        try {
            return body.get();
        } finally {
            depth.set(outer);
        }
    }

    public synchronized Optional<String> exceededLimit() {
        return Optional.ofNullable(exceededLimit);
    }

    public synchronized Trace trace() {
        return new Trace(lines);
    }
}
