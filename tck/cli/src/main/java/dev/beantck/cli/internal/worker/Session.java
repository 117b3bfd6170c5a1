package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.protocol.Encoder;
import dev.beantck.cli.internal.protocol.Request;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.source.Fingerprint;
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

    /** The worker of a user's container reports a hung scenario by itself. This is for one that cannot even do that. */
    private static final Duration LEEWAY = Duration.ofSeconds(30);

    /** A worker that ran fewer has not loaded the classes that most runs need. */
    private static final int WORTH_AN_ARCHIVE = 100;

    private static final Duration TIME_TO_COMPILE = Duration.ofMinutes(15);

    private final Target target;
    private final WorkerSettings settings;
    private final Worker.Patience forAScenario;
    private @Nullable Worker worker;
    private boolean greeted;
    private Set<Feature> features = Set.of();
    private int served;
    private int starts;

    /** Starts the worker and does not wait for it. */
    public Session(Target target, WorkerSettings settings) {
        this.target = target;
        this.settings = settings;
        // A stock container runs on the worker's own thread, so its time is kept here.
        this.forAScenario = target.isStock()
                ? new Worker.Patience(settings.timeout(), Outcome.Died.hung(settings.timeout()))
                : Worker.Patience.of(settings.timeout().plus(LEEWAY));
        this.worker = launch();
    }

    /** A second session on the same target, with a worker of its own. */
    public Session another() {
        return new Session(target, settings);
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
        return require(ready(), TIME_TO_COMPILE, (out, in) -> {
            out.constant(Request.MISSING);
            out.bytes(encode(scenarios));
            out.flush();
            return in.list(in::texts);
        });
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
            Worker prepared = prepare(scenarios);
            while (worker != null && outcomes.size() < scenarios.size()) {
                int from = outcomes.size();
                // A user's container gets one at a time, so that whatever it does counts against the right scenario.
                int to = target.isStock() ? scenarios.size() : from + 1;
                runRange(prepared, from, to, listener.andThen(outcomes::add));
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

    private Worker prepare(List<Scenario> scenarios) {
        byte[] encoded = encode(scenarios);
        Optional<String> edition = settings.explores() ? Optional.empty() : JavaCommand.edition(target);
        Optional<String> planKey =
                edition.map(text -> text + new Fingerprint().add(encoded).hex());
        Worker ready = ready();
        require(ready, TIME_TO_COMPILE, (out, in) -> {
            out.constant(Request.PREPARE);
            out.bytes(encoded);
            out.optional(planKey);
            out.flush();
            return in.number();
        });
        return ready;
    }

    /** Ends early if the container dies. */
    private void runRange(Worker prepared, int from, int to, Consumer<Outcome> listener) {
        prepared.order(to - from, out -> {
            out.constant(Request.RUN);
            out.number(from);
            out.number(to);
        });
        for (int index = from; index < to; index++) {
            Outcome outcome = nextOutcome(prepared);
            listener.accept(outcome);
            if (outcome instanceof Outcome.Died died) {
                if (!died.leftTheJvmSound()) {
                    dismiss();
                }
                return;
            }
        }
    }

    private Outcome nextOutcome(Worker prepared) {
        try {
            return prepared.ask(forAScenario, (out, in) -> {
                Outcome outcome = in.outcome();
                starts += in.number();
                served++;
                return outcome;
            });
        } catch (Worker.Death death) {
            return new Outcome.Died(String.valueOf(death.getMessage()), prepared.traceSoFar());
        }
    }

    private Worker ready() {
        Worker current = worker == null ? launch() : worker;
        worker = current;
        if (!greeted) {
            features = require(current, settings.timeout().plus(LEEWAY), (out, in) -> {
                Optional<String> problem = in.optional();
                if (problem.isPresent()) {
                    throw cannotStart(problem.get());
                }
                return Set.copyOf(in.constants(Feature.values()));
            });
            greeted = true;
        }
        return current;
    }

    private Worker launch() {
        try {
            return new Worker(target, settings);
        } catch (IOException e) {
            throw cannotStart(e.toString());
        }
    }

    private <T> T require(Worker asked, Duration patience, Worker.Exchange<T> exchange) {
        try {
            return asked.ask(Worker.Patience.of(patience), exchange);
        } catch (Worker.Death death) {
            throw cannotStart(("its worker " + death.getMessage() + "\n" + asked.lastOutput()).strip());
        }
    }

    private InputException cannotStart(String reason) {
        return new InputException("cannot start " + target.name() + ": " + reason);
    }

    private static byte[] encode(List<Scenario> scenarios) {
        return Encoder.bytesOf(out -> out.list(scenarios, out::scenario));
    }
}
