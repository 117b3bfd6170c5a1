package dev.beantck.app;

import dev.beantck.app.internal.approval.TraceApprover;
import dev.beantck.app.internal.recording.Recording;
import dev.beantck.app.internal.recording.StartupRecorder;
import dev.beantck.app.internal.trace.ApplicationTrace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Compares how a context treats the application's beans with an approved file. Instances are immutable.
 *
 * <pre>{@code
 * LifecycleGuard guard = LifecycleGuard.approvedIn(Path.of("src/test/resources/shop.approved.txt"));
 * guard.verify(context);       // a context that has not been refreshed
 * guard.verifyRunner(runner);  // an ApplicationContextRunner
 * }</pre>
 *
 * <p>A missing or different file is an {@link AssertionError} that shows the difference and says how to approve it.
 *
 * @see GuardLifecycle
 */
public final class LifecycleGuard {

    private final Path approved;
    private final List<String> packages;
    private final boolean exactOrder;

    private LifecycleGuard(Path approved, List<String> packages, boolean exactOrder) {
        this.approved = approved;
        this.packages = packages;
        this.exactOrder = exactOrder;
    }

    /** A guard that compares with this file, which need not exist yet. */
    public static LifecycleGuard approvedIn(Path file) {
        return new LifecycleGuard(file, List.of(), false);
    }

    /**
     * Shows the beans of these packages and their subpackages. By default they are the packages of the classes that the
     * context was given or found by scanning. Add {@code org.springframework} to see the framework's beans.
     */
    public LifecycleGuard packages(String... names) {
        return new LifecycleGuard(approved, List.of(names), exactOrder);
    }

    /** Also keeps the orders that the file system or reflection decided, which may differ between machines and runs. */
    public LifecycleGuard exactOrder() {
        return new LifecycleGuard(approved, packages, true);
    }

    /**
     * Prepares a context that somebody else will refresh, such as {@code SpringApplication}, for a later {@link #verify}.
     * It fits where an {@code ApplicationContextInitializer} is wanted.
     *
     * @throws IllegalStateException if the context has already been refreshed
     */
    public static void record(ConfigurableApplicationContext context) {
        if (context.isActive()) {
            throw tooLate();
        }
        StartupRecorder.attachTo(context);
    }

    /**
     * Refreshes the context unless it was recorded while it started, and compares. The context stays open. Parents are
     * included if they were recorded.
     *
     * @throws IllegalStateException if the context started without being recorded
     * @throws IllegalArgumentException if the application, or a named package, has no bean in it
     */
    public void verify(ApplicationContext context) {
        if (StartupRecorder.recordingOf(context).isEmpty()
                && context instanceof ConfigurableApplicationContext unstarted) {
            record(unstarted);
            unstarted.refresh();
        }
        List<Recording> recordings =
                new ArrayList<>(List.of(StartupRecorder.recordingOf(context).orElseThrow(LifecycleGuard::tooLate)));
        for (ApplicationContext parent = context.getParent(); parent != null; parent = parent.getParent()) {
            StartupRecorder.recordingOf(parent).ifPresent(recording -> recordings.add(0, recording));
        }
        TraceApprover.verify(ApplicationTrace.of(recordings, packages, exactOrder), approved);
    }

    /** Runs any of Boot's context runners, and compares. Not an overload, so that {@link #verify} compiles without Boot. */
    public void verifyRunner(AbstractApplicationContextRunner<?, ?, ?> runner) {
        BootRunners.run(runner, this);
    }

    private static IllegalStateException tooLate() {
        return new IllegalStateException("This context started without being recorded. Pass it to verify before it is"
                + " refreshed, or add LifecycleGuard::record to its initializers.");
    }
}
