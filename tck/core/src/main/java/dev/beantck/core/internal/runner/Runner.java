package dev.beantck.core.internal.runner;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.compile.Rejection;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.probe.ProbeLoader;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.run.Capabilities;
import dev.beantck.core.internal.run.LoadedProbes;
import dev.beantck.core.internal.run.Run;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Runs scenarios on one adapter's container, in this JVM, one at a time. */
public final class Runner implements AutoCloseable {
    private final Capabilities capabilities;
    private final Duration timeout;
    private final Threading threading;
    private final ProbeLoaders loaders;
    private final Planner planner;
    private final AtomicInteger starts = new AtomicInteger();
    private Optional<Throwable> latestException = Optional.empty();

    /**
     * Asks the adapter what it offers, and lets its exceptions through: see {@link #blame}.
     *
     * @param cache where compiled probes are kept for later runs, if anywhere
     * @param timeout for one scenario; zero for none
     */
    public Runner(ContainerAdapter adapter, Optional<Path> cache, Duration timeout) {
        this(adapter, cache, timeout, Threading.NEW_DAEMON);
    }

    public Runner(ContainerAdapter adapter, Optional<Path> cache, Duration timeout, Threading threading) {
        this.threading = threading;
        this.capabilities = Capabilities.of(adapter);
        this.timeout = timeout;
        this.loaders = new ProbeLoaders(capabilities, cache);
        this.planner = new Planner(capabilities, loaders, sources -> listener -> run(sources, listener));
    }

    /** The outcome for something that an adapter threw. */
    public static Outcome.Broken blame(Throwable failure) {
        if (failure instanceof UnsupportedClassVersionError tooNew) {
            return blame(AdapterFault.tooNew(tooNew));
        }
        if (failure instanceof AdapterFault) {
            return new Outcome.Broken(String.valueOf(failure.getMessage()));
        }
        StackTraceElement[] frames = failure.getStackTrace();
        return new Outcome.Broken("the adapter threw " + failure + (frames.length > 0 ? " at " + frames[0] : ""));
    }

    public Set<Feature> features() {
        return capabilities.features();
    }

    /** The hooks and features that the scenario needs and the adapter lacks. */
    public List<String> missingFor(Scenario scenario) {
        return Form.of(scenario, capabilities).missing();
    }

    /** Gives a trial for each scenario, in order. Probe classes that are new are compiled in one batch. */
    public List<Trial> prepare(List<Scenario> scenarios) {
        return prepare(scenarios, Plan.Store.NONE);
    }

    /** The same, but quicker if an earlier run has left its plan in the store. */
    public synchronized List<Trial> prepare(List<Scenario> scenarios, Plan.Store store) {
        return planner.trialsOf(scenarios, store);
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
        try {
            loaders.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized Outcome run(ProbeSources sources, Consumer<String> listener) {
        latestException = Optional.empty();
        try (LoadedProbes loaded = loaders.open(sources)) {
            return watch(new Run(loaded, sources, starts, listener), loaded.loader());
        } catch (Rejection rejection) {
            latestException = Optional.ofNullable(rejection.getCause());
            return new Outcome.Died(
                    "refused the beans at compile time: " + rejection.getMessage(), new Trace(List.of()));
        } catch (IOException e) {
            return new Outcome.Broken("the probes cannot be written: " + TextFiles.reason(e));
        } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
            latestException = Optional.of(e);
            return blame(e);
        }
    }

    private Outcome watch(Run run, ProbeLoader loader) {
        loader.serve(run);
        FutureTask<Outcome> task = new FutureTask<>(run::execute);
        threading.start(task, loader);
        try {
            Outcome outcome = timeout.isZero() ? task.get() : task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            latestException = run.failures().firstRefusal();
            return outcome;
        } catch (ExecutionException e) {
            Throwable failure = Optional.ofNullable(e.getCause()).orElse(e);
            latestException = Optional.of(failure);
            return failure instanceof VirtualMachineError ? abandon(run, task, "threw " + failure) : blame(failure);
        } catch (TimeoutException e) {
            return abandon(run, task, Outcome.Died.hung(timeout));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return abandon(run, task, "was interrupted");
        }
    }

    private Outcome abandon(Run run, FutureTask<Outcome> task, String cause) {
        run.recorder().setRecording(false);
        task.cancel(true);
        loaders.replaceSharedLoader();
        return new Outcome.Died(cause, run.recorder().trace());
    }
}
