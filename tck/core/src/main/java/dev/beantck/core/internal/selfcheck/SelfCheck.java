package dev.beantck.core.internal.selfcheck;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the simplest scenarios show about an adapter. A mapped hook that never fires is no mistake by itself: the mapping
 * may be wrong, or the container may really ignore the hook. So its rules fail, with a hint.
 *
 * @param mistakes what is certainly wrong with the adapter; any of them fails the run like an error
 * @param isUsable false if not even a plain bean can be had, so that no failure says anything about the container
 * @param deadWiring the declared kinds of injection that leave even the simplest bean unwired
 */
public record SelfCheck(List<String> mistakes, boolean isUsable, Set<Hook> silentHooks, Set<Need.Via> deadWiring) {

    /** For an adapter that is not checked. */
    public static final SelfCheck SKIPPED = new SelfCheck(List.of(), true, Set.of(), Set.of());

    private static final List<Need.Via> WIRING = List.of(Need.Via.PROPERTY, Need.Via.ARGUMENT);

    /** The function gives the outcome of each scenario, in order. It is called at most twice. */
    public static SelfCheck of(Function<List<Scenario>, List<Outcome>> run) {
        Outcome plain = run.apply(List.of(SmokeScenarios.plainBean())).get(0);
        if (plain instanceof Outcome.Broken broken) {
            return unusable(broken.message());
        }
        if (!(plain instanceof Outcome.Traced traced)) {
            return SKIPPED; // A container that hangs or dies is the rules' business, and each smoke scenario would wait
            // for it.
        }
        if (traced.trace().lines().stream()
                .noneMatch(line -> line.matches(" +gives .*\\b" + SmokeScenarios.BEAN + "\\b.*"))) {
            return unusable("the container does not give a plain bean by its name. The adapter must define each of "
                    + "Setup.definitions() under Definition.name(), or map Dialect.components. The trace was:\n"
                    + traced.trace().text().stripTrailing());
        }
        return examine(run);
    }

    public static SelfCheck of(Runner runner) {
        return of(
                scenarios -> runner.prepare(scenarios).stream().map(Trial::run).toList());
    }

    /** What may be a mistake of the adapter, to show once. */
    public List<String> hints() {
        return hintsAbout(silentHooks, deadWiring);
    }

    /** Adds the hints that concern a failure. With an unusable adapter, a failure is an error. */
    public Result apply(Result result) {
        if (result.verdict() != Verdict.FAIL) {
            return result;
        }
        if (!isUsable) {
            return result.with(Verdict.ERROR, "No verdict, because " + mistakes.get(0));
        }
        List<Bean> beans = result.rule().scenario().beans();
        List<String> hints = hintsAbout(
                silentHooks.stream()
                        .filter(hook ->
                                beans.stream().anyMatch(bean -> bean.hooks().contains(hook)))
                        .toList(),
                deadWiring.stream()
                        .filter(via ->
                                beans.stream().anyMatch(bean -> !bean.needs(via).isEmpty()))
                        .toList());
        return result.with(
                Verdict.FAIL,
                result.reason() + hints.stream().map(hint -> "\nHint: " + hint).collect(Collectors.joining()));
    }

    private static SelfCheck examine(Function<List<Scenario>, List<Outcome>> run) {
        Map<Hook, Scenario> forHooks = SmokeScenarios.forHooks();
        List<Scenario> scenarios = new ArrayList<>(forHooks.values());
        WIRING.forEach(via -> scenarios.add(SmokeScenarios.forWiring(via)));
        scenarios.addAll(SmokeScenarios.forFeatures());
        List<Outcome> outcomes = run.apply(scenarios);

        if (outcomes.stream().allMatch(Outcome.Unsupported.class::isInstance)) {
            String mistake = "the adapter maps no hook, and its Container offers only start and get. "
                    + "No rule about a callback can run, so the rules that pass show nothing.";
            return new SelfCheck(List.of(mistake), true, Set.of(), Set.of());
        }
        Set<Hook> silent = EnumSet.noneOf(Hook.class);
        Iterator<Outcome> inOrder = outcomes.iterator();
        for (Hook hook : forHooks.keySet()) {
            String call = " +" + SmokeScenarios.BEAN + "(#\\d+)?\\." + Words.of(hook) + "\\b.*";
            if (inOrder.next() instanceof Outcome.Traced traced
                    && traced.trace().lines().stream().noneMatch(line -> line.matches(call))) {
                silent.add(hook);
            }
        }
        Set<Need.Via> dead = EnumSet.noneOf(Need.Via.class);
        for (Need.Via via : WIRING) {
            if (inOrder.next() instanceof Outcome.Traced traced
                    && !traced.trace().text().contains(SmokeScenarios.WIRED)) {
                dead.add(via);
            }
        }
        List<String> mistakes = outcomes.stream()
                .flatMap(outcome ->
                        outcome instanceof Outcome.Broken broken ? Stream.of(broken.message()) : Stream.empty())
                .distinct()
                .toList();
        return new SelfCheck(mistakes, true, silent, dead);
    }

    private static SelfCheck unusable(String mistake) {
        return new SelfCheck(List.of(mistake), false, Set.of(), Set.of());
    }

    private static List<String> hintsAbout(Collection<Hook> hooks, Collection<Need.Via> wiring) {
        List<String> hints = new ArrayList<>();
        if (!hooks.isEmpty()) {
            hints.add(hooks.stream().map(hook -> "Hook." + hook).collect(Collectors.joining(", "))
                    + " never fired, not even in the simplest scenario. Either the adapter maps a type or method that "
                    + "the container does not look for, or the container ignores it.");
        }
        for (Need.Via via : wiring) {
            hints.add("Not even the simplest " + Words.of(via) + " was injected. The adapter must pass on what the "
                    + "Definition says, or map the marks that the container needs, such as Mark.QUALIFIER.");
        }
        return hints;
    }
}
