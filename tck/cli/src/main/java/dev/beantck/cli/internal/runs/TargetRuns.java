package dev.beantck.cli.internal.runs;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.cli.internal.worker.Session;
import dev.beantck.cli.internal.worker.Tasks;
import dev.beantck.cli.internal.worker.WorkerSettings;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Runs the same rules on several targets, a few at a time. The first workers start at once, and get ready while the
 * caller still reads the rules.
 */
public final class TargetRuns implements AutoCloseable {
    /** More than two cores can run, to fill the time that some rules spend waiting. Four stay well within 1 GiB. */
    private static final int MOST_WORKERS = 4;

    private final Targets targets;
    private final WorkerSettings settings;
    private final Terminal terminal;
    private final ExecutorService threads;
    private final CompletableFuture<List<Scenario>> scenarios = new CompletableFuture<>();
    private final List<Future<TargetRun>> runs = new ArrayList<>();
    private final AtomicInteger done = new AtomicInteger();

    public TargetRuns(List<TargetName> names, Targets targets, WorkerSettings settings, Terminal terminal) {
        this.targets = targets;
        this.settings = settings;
        this.terminal = terminal;
        this.threads = Executors.newFixedThreadPool(MOST_WORKERS);
        names.forEach(name -> runs.add(threads.submit(() -> run(name))));
        settings.cache().ifPresent(Cache::prune);
    }

    /** Lets the workers begin. */
    public void start(List<Scenario> batch) {
        scenarios.complete(batch);
    }

    /** Runs the scenarios on each target, in the order of their names. */
    public List<TargetRun> runAll(List<Scenario> batch) {
        start(batch);
        return finish(run -> run);
    }

    /** Waits for each run in turn, and works on it while later ones are still under way. */
    public <T> List<T> finish(Function<TargetRun, T> work) {
        List<T> finished = runs.stream().map(Tasks::await).map(work).toList();
        terminal.endProgress();
        return finished;
    }

    @Override
    public void close() {
        scenarios.cancel(false);
        threads.shutdownNow();
        try {
            threads.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private TargetRun run(TargetName name) {
        terminal.progress("Preparing " + name + "...");
        try (Session session = new Session(targets.resolve(name), settings)) {
            List<Scenario> batch = scenarios.join();
            int total = batch.size() * runs.size();
            return TargetRun.of(
                    session,
                    batch,
                    runs.size() == 1,
                    outcome -> terminal.progress(done.incrementAndGet() + "/" + total + " " + name));
        } catch (InputException e) {
            int rules = scenarios.join().size();
            done.addAndGet(rules);
            return TargetRun.impossible(name, rules, String.valueOf(e.getMessage()));
        }
    }
}
