package dev.beantck.core.internal.runner;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.run.Capabilities;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.core.internal.source.ProbeWriter;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Makes trials of scenarios: it finds those that the adapter supports, and gets their probes compiled. */
final class Planner {
    private final Capabilities capabilities;
    private final ProbeLoaders loaders;
    private final ProbeWriter writer;
    private final Function<ProbeSources, Trial> runnable;

    Planner(Capabilities capabilities, ProbeLoaders loaders, Function<ProbeSources, Trial> runnable) {
        this.capabilities = capabilities;
        this.loaders = loaders;
        this.writer =
                new ProbeWriter(capabilities.bindings(), capabilities.features().contains(Feature.SETTER_CALLS));
        this.runnable = runnable;
    }

    List<String> missingFor(Scenario scenario) {
        return Form.of(scenario, capabilities).missing();
    }

    /** Follows the stored plan if its classes are intact, and else stores one. */
    List<Trial> trialsOf(List<Scenario> scenarios, Plan.Store store) {
        Optional<Plan> stored = store.read();
        return stored.isPresent() && loaders.reopen(stored.get().batch())
                ? follow(stored.get(), scenarios)
                : planAnew(scenarios, store);
    }

    private List<Trial> follow(Plan plan, List<Scenario> scenarios) {
        List<Trial> trials = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Plan.Entry entry = plan.entries().get(trials.size());
            trials.add(
                    entry.missing().isEmpty()
                            ? recall(Form.of(scenario, capabilities), entry)
                            : listener -> new Outcome.Unsupported(entry.missing()));
        }
        return trials;
    }

    private Trial recall(Form form, Plan.Entry entry) {
        return trialOf(form, writer.recall(form.scenario(), entry.classNames()));
    }

    private Trial trialOf(Form form, ProbeSources sources) {
        Trial trial = runnable.apply(sources);
        return form.isFirst() ? trial : listener -> withoutDetails(trial.run(listener));
    }

    private static Outcome withoutDetails(Outcome outcome) {
        return outcome instanceof Outcome.Traced traced
                ? new Outcome.Traced(traced.trace(), Set.of(), traced.remarks())
                : outcome;
    }

    private List<Trial> planAnew(List<Scenario> scenarios, Plan.Store store) {
        List<ProbeSources> written = new ArrayList<>();
        List<Plan.Entry> entries = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            trials.add(plan(scenario, written, entries));
        }
        loaders.prepare(written);
        if (entries.size() == scenarios.size()) {
            loaders.name().ifPresent(batch -> store.write(new Plan(batch, entries)));
        }
        return trials;
    }

    /** A scenario for which the adapter is to blame gets no entry. */
    private Trial plan(Scenario scenario, List<ProbeSources> written, List<Plan.Entry> entries) {
        Form form = Form.of(scenario, capabilities);
        List<String> missing = form.missing();
        if (!missing.isEmpty()) {
            entries.add(new Plan.Entry(missing, List.of()));
            return listener -> new Outcome.Unsupported(missing);
        }
        try {
            ProbeSources sources = writer.write(form.scenario());
            written.add(sources);
            entries.add(new Plan.Entry(
                    missing,
                    form.scenario().beans().stream().map(sources::className).toList()));
            return trialOf(form, sources);
        } catch (RuntimeException | LinkageError e) {
            return listener -> Runner.blame(e);
        }
    }
}
