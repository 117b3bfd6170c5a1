package dev.beantck.core.internal.run;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.compile.ProbeLibrary;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.dialect.Gaps;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Scenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Runs scenarios on one adapter's container, in this JVM, one at a time. */
public final class Runner implements AutoCloseable {
    private final Subject subject;
    private final Duration timeout;
    private final boolean daemonThreads;
    private final ProbeSources.Writer writer;
    private final ProbeLibrary library;
    private final AtomicInteger starts = new AtomicInteger();
    private ProbeLoader loader;
    private Optional<Throwable> latestException = Optional.empty();

    /**
     * Asks the adapter what it offers, and lets its exceptions through: see {@link #blame}.
     *
     * @param cache where compiled probes are kept for later runs, if anywhere
     * @param timeout for one scenario; zero for none
     */
    public Runner(ContainerAdapter adapter, Optional<Path> cache, Duration timeout) {
        this(adapter, cache, timeout, true);
    }

    /** With daemon threads, a scenario that hangs lets the JVM end. Threads that a container starts inherit this. */
    public Runner(ContainerAdapter adapter, Optional<Path> cache, Duration timeout, boolean daemonThreads) {
        this.daemonThreads = daemonThreads;
        this.subject = Subject.of(adapter);
        this.timeout = timeout;
        this.writer = new ProbeSources.Writer(subject.bindings());
        List<Class<?>> compiledAgainst = new ArrayList<>(List.of(Probe.class, Probed.class, Hook.class));
        compiledAgainst.addAll(subject.bindings().types());
        this.library = new ProbeLibrary(cache, compiledAgainst);
        this.loader = new ProbeLoader(adapter.getClass().getClassLoader());
    }

    /** The outcome for something that an adapter threw. */
    public static Outcome.Broken blame(Throwable failure) {
        if (failure instanceof AdapterFault) {
            return new Outcome.Broken(String.valueOf(failure.getMessage()));
        }
        StackTraceElement[] frames = failure.getStackTrace();
        return new Outcome.Broken("the adapter threw " + failure + (frames.length > 0 ? " at " + frames[0] : ""));
    }

    public Set<Feature> features() {
        return subject.features();
    }

    /** The hooks and features that the scenario needs and the adapter lacks. */
    public List<String> missingFor(Scenario scenario) {
        return Gaps.between(scenario, subject.bindings(), subject.features());
    }

    /** Gives a trial for each scenario, in order. Probe classes that are new are compiled in one batch. */
    public synchronized List<Trial> prepare(List<Scenario> scenarios) {
        List<ProbeSources> written = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            trials.add(plan(scenario, written));
        }
        library.add(written);
        loader.add(library.folders());
        return trials;
    }

    /** The first exception of the latest run that no rule asked for. Traces leave out its message and its stack. */
    public synchronized Optional<Throwable> latestException() {
        return latestException;
    }

    /** How many times a container was started. */
    public int starts() {
        return starts.get();
    }

    @Override
    public synchronized void close() {
        try (library) {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Trial plan(Scenario scenario, List<ProbeSources> written) {
        List<String> missing = missingFor(scenario);
        if (!missing.isEmpty()) {
            return listener -> new Outcome.Unsupported(missing);
        }
        try {
            ProbeSources sources = writer.write(scenario);
            written.add(sources);
            return listener -> run(sources, listener);
        } catch (RuntimeException | LinkageError e) {
            return listener -> blame(e);
        }
    }

    private synchronized Outcome run(ProbeSources sources, Consumer<String> listener) {
        latestException = Optional.empty();
        Optional<String> problem = library.problemOf(sources);
        if (problem.isPresent()) {
            return new Outcome.Broken(problem.get());
        }
        Run run = new Run(subject, new ProbeClasses(sources, loader), starts, listener);
        loader.serve(run);
        FutureTask<Outcome> task = new FutureTask<>(run::execute);
        Thread thread = new Thread(task, "beantck-scenario");
        thread.setContextClassLoader(loader);
        thread.setDaemon(daemonThreads);
        thread.start();
        try {
            Outcome outcome = timeout.isZero() ? task.get() : task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            latestException = run.failures().firstRefusal();
            return outcome;
        } catch (ExecutionException e) {
            Throwable failure = Optional.ofNullable(e.getCause()).orElse(e);
            latestException = Optional.of(failure);
            return failure instanceof VirtualMachineError ? abandon(run, task, "threw " + failure) : blame(failure);
        } catch (TimeoutException e) {
            return abandon(run, task, "hung: the scenario did not end within " + timeout.toMillis() / 1000.0 + " s");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return abandon(run, task, "was interrupted");
        }
    }

    /** The thread may go on for ever, so it keeps its loader and later runs get another. */
    private Outcome abandon(Run run, FutureTask<Outcome> task, String cause) {
        run.recorder().setRecording(false);
        task.cancel(true);
        loader = new ProbeLoader(loader.getParent());
        loader.add(library.folders());
        return new Outcome.Died(cause, run.recorder().trace());
    }
}
