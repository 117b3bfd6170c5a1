package dev.beantck.cli.internal.explore.shrink;

import dev.beantck.cli.internal.explore.compare.Comparison;
import dev.beantck.cli.internal.explore.compare.Symptom;
import dev.beantck.cli.internal.explore.compare.TargetPair;
import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.cli.internal.explore.draft.Validity;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Shrinks one difference until nothing can be removed from it. It proposes scenarios and is told how they went, so that
 * many shrinkings can share each batch.
 *
 * <p>A round tries every reduction alone, and then those that worked together. Reductions that keep the symptom come
 * first, so that a rare difference does not turn into a common one that was in the same scenario.
 */
public final class Shrinking {
    private enum Stage {
        PRUNING,
        REMOVING,
        SIMPLIFYING,
        COMBINING,
        DONE
    }

    /** The most that a round proposes. */
    private static final int COMBINATIONS = 6;

    private final Vocabulary words;
    private Comparison best;
    private Stage stage = Stage.REMOVING;
    private Map<Scenario, List<Consumer<ScenarioDraft>>> proposed = new LinkedHashMap<>();
    private Comparison fallback;
    private Optional<Comparison> beforeOtherSymptom = Optional.empty();

    private Shrinking(Comparison difference, Vocabulary words) {
        this.words = words;
        this.best = difference;
        this.fallback = difference;
        tryAlone(Stage.PRUNING);
    }

    /** The smallest form of each difference, in order. */
    public static List<Comparison> shrink(List<Comparison> differences, TargetPair targets, Vocabulary words) {
        List<Shrinking> all = differences.stream()
                .map(difference -> new Shrinking(difference, words))
                .toList();
        while (all.stream().anyMatch(shrinking -> shrinking.stage != Stage.DONE)) {
            List<Scenario> batch = all.stream()
                    .flatMap(shrinking -> shrinking.proposed.keySet().stream())
                    .distinct()
                    .toList();
            Map<Scenario, Comparison> results = new HashMap<>();
            targets.compare(batch).forEach(result -> results.put(result.scenario(), result));
            all.forEach(shrinking -> shrinking.learn(results));
        }
        return all.stream().map(Shrinking::result).toList();
    }

    /** If a plainer word changed the symptom and then ingredients could go, it has led to some other difference. */
    private Comparison result() {
        return beforeOtherSymptom
                .filter(before -> !Ingredients.of(before.scenario()).areAllIn(Ingredients.of(best.scenario())))
                .orElse(best);
    }

    private void learn(Map<Scenario, Comparison> results) {
        List<Comparison> differing = proposed.keySet().stream()
                .map(scenario -> Objects.requireNonNull(results.get(scenario)))
                .filter(this::isAsGood)
                .toList();
        Symptom symptom = Symptom.of(best);
        List<Comparison> alike = differing.stream()
                .filter(result -> Symptom.of(result).equals(symptom))
                .toList();
        if (stage == Stage.COMBINING) {
            best = alike.isEmpty() ? fallback : alike.get(alike.size() - 1);
            tryAlone(Stage.REMOVING);
        } else if (alike.size() > 1) {
            combine(alike);
        } else if (!alike.isEmpty() || (stage == Stage.REMOVING && !differing.isEmpty())) {
            best = alike.isEmpty() ? smallest(differing) : alike.get(0);
            tryAlone(Stage.REMOVING);
        } else if (stage == Stage.SIMPLIFYING && !differing.isEmpty()) {
            beforeOtherSymptom = beforeOtherSymptom.or(() -> Optional.of(best));
            best = differing.get(0);
            tryAlone(Stage.REMOVING);
        } else {
            tryAlone(
                    switch (stage) {
                        case PRUNING -> Stage.REMOVING;
                        case REMOVING -> Stage.SIMPLIFYING;
                        default -> Stage.DONE;
                    });
        }
    }

    /**
     * Two whole traces are not given up for a run that had to be stopped, nor changed calls for a warning. And a reduction that makes one target fail in
     * a new way has not shrunk this difference, but made another.
     */
    private boolean isAsGood(Comparison result) {
        return words.showsDifference(result)
                && !words.avoidsAsQuirk(result.scenario())
                && (!Symptom.isInWarningsAndTypesOnly(result) || Symptom.isInWarningsAndTypesOnly(best))
                && (result.hasBothTraces() || !best.hasBothTraces())
                && (!best.hasBothTraces() || newRootCauses(result.left()).equals(newRootCauses(result.right())));
    }

    private Set<String> newRootCauses(Outcome outcome) {
        Set<String> causes = new HashSet<>(rootCauses(outcome));
        causes.removeAll(rootCauses(best.left()));
        causes.removeAll(rootCauses(best.right()));
        return causes;
    }

    private static Set<String> rootCauses(Outcome outcome) {
        List<String> lines =
                outcome instanceof Outcome.Traced traced ? traced.trace().lines() : List.of();
        return lines.stream()
                .filter(line -> line.contains(Trace.Detail.EXCEPTION.line("")))
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .collect(Collectors.toSet());
    }

    private void tryAlone(Stage next) {
        stage = next;
        proposed = new LinkedHashMap<>();
        List<Consumer<ScenarioDraft>> reductions = switch (next) {
            case PRUNING -> Reductions.coarseRemovals(best.scenario());
            case REMOVING -> Reductions.removals(best.scenario());
            case SIMPLIFYING -> Simplifications.of(best.scenario());
            default -> List.of();
        };
        reductions.forEach(reduction -> propose(List.of(reduction)));
    }

    /** Those that remove most come first, and each proposal adds some more of them. */
    private void combine(List<Comparison> worked) {
        List<Comparison> byGain =
                worked.stream().sorted(Comparator.comparingInt(Shrinking::size)).toList();
        Map<Scenario, List<Consumer<ScenarioDraft>>> alone = proposed;
        fallback = byGain.get(0);
        stage = Stage.COMBINING;
        proposed = new LinkedHashMap<>();
        int stride = 1 + worked.size() / COMBINATIONS;
        Set<Scenario> chosen = new HashSet<>();
        for (Comparison next : byGain) {
            chosen.add(next.scenario());
            if (chosen.size() > 1 && (worked.size() - chosen.size()) % stride == 0) {
                propose(alone.entrySet().stream()
                        .filter(entry -> chosen.contains(entry.getKey()))
                        .flatMap(entry -> entry.getValue().stream())
                        .toList());
            }
        }
    }

    private void propose(List<Consumer<ScenarioDraft>> reductions) {
        Scenario candidate = words.finish(new ScenarioDraft(Reductions.apply(reductions, best.scenario())));
        if (!candidate.equals(best.scenario()) && Validity.holds(candidate)) {
            proposed.putIfAbsent(candidate, reductions);
        }
    }

    private static Comparison smallest(List<Comparison> results) {
        return Collections.min(results, Comparator.comparingInt(Shrinking::size));
    }

    /** The number of parts that could be removed. */
    public static int size(Comparison result) {
        Scenario scenario = result.scenario();
        return scenario.options().size()
                + scenario.tracing().size()
                + scenario.actions().size()
                + scenario.beans().stream()
                        .mapToInt(bean -> 1
                                + bean.settings().size()
                                + bean.needs().size()
                                + bean.callbacks().size())
                        .sum();
    }
}
