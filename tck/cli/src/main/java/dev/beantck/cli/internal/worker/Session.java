package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.protocol.Answer;
import dev.beantck.cli.internal.protocol.Request;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.text.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs batches of scenarios on one target, for one thread. It keeps a worker JVM alive between batches, and replaces
 * it when a container has damaged it. If the target cannot be started, its methods throw an {@link InputException}.
 */
public final class Session implements AutoCloseable {
    /** A worker keeps every probe class that it has loaded, so memory stays level only if it retires. */
    private static final int SCENARIOS_PER_WORKER = 25_000;

    /** A worker that ran fewer has not loaded the classes that most runs need. */
    private static final int WORTH_AN_ARCHIVE = 100;

    private static final Duration TIME_TO_COMPILE = Duration.ofMinutes(15);

    private final Target target;
    private final WorkerMode mode;
    private @Nullable Worker worker;
    private boolean greeted;
    private Set<Feature> features = Set.of();
    private int served;
    private int starts;

    /** Starts the worker and does not wait for it. */
    public Session(Target target, WorkerSettings settings) {
        this.target = target;
        this.mode = WorkerMode.of(target, settings);
        this.worker = launch();
    }

    /** A second session on the same target, with a worker of its own. */
    public Session another() {
        return new Session(target, mode.settings());
    }

    public Target target() {
        return target;
    }

    /** What the adapter declared. */
    public Set<Feature> features() {
        if (features.isEmpty()) {
            ready();
        }
        return features;
    }

    /** For each scenario, the hooks and features that it needs and the target lacks. Nothing is compiled or run. */
    public List<List<String>> missingFor(List<Scenario> scenarios) {
        Answer answer = require(ready(), Optional.of(new Request.FindMissing(scenarios)), TIME_TO_COMPILE);
        return ((Answer.Missing) answer).byScenario();
    }

    /** An outcome for each scenario, in order. Their probes are compiled together, so large batches are cheaper. */
    public List<Outcome> run(List<Scenario> scenarios) {
        return run(scenarios, outcome -> {});
    }

    /** Also hands each outcome to the listener as soon as it is known. */
    public List<Outcome> run(List<Scenario> scenarios, Consumer<Outcome> listener) {
        if (served >= SCENARIOS_PER_WORKER) {
            close();
        }
        List<Outcome> outcomes = new ArrayList<>();
        while (outcomes.size() < scenarios.size()) {
            // After a death the whole batch is sent again, because the probe cache knows it as a whole.
            Worker prepared = ready();
            require(prepared, Optional.of(new Request.Prepare(scenarios, mode.stamp())), TIME_TO_COMPILE);
            while (worker != null && outcomes.size() < scenarios.size()) {
                int from = outcomes.size();
                int to = from + Math.min(mode.range(), scenarios.size() - from);
                runRange(prepared, new Request.RunRange(from, to), listener.andThen(outcomes::add));
            }
        }
        return outcomes;
    }

    /** How many times a container was started. */
    public int starts() {
        return starts;
    }

    /** What makes this target show less than the user would expect. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(target.warnings());
        if (target.name().kind() == TargetName.Kind.SPRING && !features().contains(Feature.WARNINGS)) {
            warnings.add("Spring's logged warnings are not compared, because they do not reach java.util.logging");
        }
        return warnings;
    }

    @Override
    public void close() {
        if (worker != null && served >= WORTH_AN_ARCHIVE) {
            worker.saveClasses();
        }
        dismiss();
    }

    private void dismiss() {
        if (worker != null) {
            worker.close();
        }
        worker = null;
        greeted = false;
        served = 0;
    }

    /** Ends early if the container dies. */
    private void runRange(Worker prepared, Request.RunRange range, Consumer<Outcome> listener) {
        for (int index = range.from(); index < range.to(); index++) {
            Outcome outcome = nextOutcome(prepared, index == range.from() ? Optional.of(range) : Optional.empty());
            listener.accept(outcome);
            if (outcome instanceof Outcome.Died died) {
                if (!died.leftTheJvmSound()) {
                    dismiss();
                }
                return;
            }
        }
    }

    private Outcome nextOutcome(Worker prepared, Optional<Request> request) {
        try {
            Answer.Ran ran = (Answer.Ran) prepared.ask(request, mode.limit());
            starts += ran.starts();
            served++;
            return ran.outcome();
        } catch (Worker.Death death) {
            return new Outcome.Died(String.valueOf(death.getMessage()), prepared.traceSoFar());
        }
    }

    private Worker ready() {
        Worker current = worker == null ? launch() : worker;
        worker = current;
        if (!greeted) {
            Duration time = mode.settings().timeout().plus(WorkerMode.GRACE);
            Answer.Started started = (Answer.Started) require(current, Optional.empty(), time);
            if (started.problem().isPresent()) {
                throw cannotStart(started.problem().get());
            }
            features = started.features();
            greeted = true;
        }
        return current;
    }

    private Worker launch() {
        try {
            return new Worker(target, mode);
        } catch (IOException e) {
            throw cannotStart(e.toString());
        }
    }

    private Answer require(Worker asked, Optional<Request> request, Duration time) {
        try {
            return asked.ask(request, Worker.TimeLimit.of(time));
        } catch (Worker.Death death) {
            throw cannotStart(("its worker " + death.getMessage() + "\n" + asked.lastOutput()).strip());
        }
    }

    private InputException cannotStart(String reason) {
        return new InputException("cannot start " + target.name() + ": " + reason);
    }
}
