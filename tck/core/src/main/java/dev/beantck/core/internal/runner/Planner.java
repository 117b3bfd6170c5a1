package dev.beantck.core.internal.runner;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.run.Capabilities;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.core.internal.source.ProbeWriter;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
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

    /** Follows the stored plan if its classes are intact, and else stores one. */
    List<Trial> trialsOf(List<Scenario> scenarios, Plan.Store store) {
        List<Form> forms = scenarios.stream()
                .map(scenario -> Form.of(scenario, capabilities))
                .toList();
        return store.read()
                .filter(plan -> loaders.reopen(plan.batch()))
                .map(plan -> follow(plan, forms))
                .orElseGet(() -> planAnew(forms, store));
    }

    private List<Trial> follow(Plan plan, List<Form> forms) {
        List<Trial> trials = new ArrayList<>();
        for (Form form : forms) {
            List<String> classNames = plan.classNames().get(trials.size());
            trials.add(
                    form.missing().isEmpty()
                            ? trialOf(form, writer.recall(form.scenario(), classNames))
                            : unsupported(form));
        }
        return trials;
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

    /** No plan is stored if the adapter is to blame for a scenario. */
    private List<Trial> planAnew(List<Form> forms, Plan.Store store) {
        List<ProbeSources> written = new ArrayList<>();
        List<List<String>> classNames = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        for (Form form : forms) {
            if (!form.missing().isEmpty()) {
                classNames.add(List.of());
                trials.add(unsupported(form));
                continue;
            }
            try {
                ProbeSources sources = writer.write(form.scenario());
                written.add(sources);
                classNames.add(
                        form.scenario().beans().stream().map(sources::className).toList());
                trials.add(trialOf(form, sources));
            } catch (RuntimeException | LinkageError e) {
                trials.add(listener -> Runner.blame(e));
            }
        }
        loaders.prepare(written);
        if (classNames.size() == forms.size()) {
            loaders.name().ifPresent(batch -> store.write(new Plan(batch, classNames)));
        }
        return trials;
    }

    private static Trial unsupported(Form form) {
        return listener -> new Outcome.Unsupported(form.missing());
    }
}
