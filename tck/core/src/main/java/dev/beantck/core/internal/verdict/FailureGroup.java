package dev.beantck.core.internal.verdict;

import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Failures or errors of one rank that begin alike, and so may well have one cause.
 *
 * @param symptom their first difference, or else what ended their runs
 */
public record FailureGroup(Rule.Rank rank, String symptom, List<Result> results) {
    private static final int IDS_SHOWN = 3;

    /** By rank, and within a rank the largest first. */
    public static List<FailureGroup> of(List<Result> results) {
        Map<Map.Entry<Rule.Rank, String>, List<Result>> alike = results.stream()
                .filter(Result::isBad)
                .collect(Collectors.groupingBy(
                        result -> Map.entry(result.rule().rank(), symptomOf(result)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.entrySet().stream()
                .map(group ->
                        new FailureGroup(group.getKey().getKey(), group.getKey().getValue(), group.getValue()))
                .sorted(Comparator.comparing(FailureGroup::rank).thenComparing(group -> -group.results.size()))
                .toList();
    }

    /** As in {@code 3 essential rules: a call of @PostConstruct is missing}. */
    public String heading() {
        String kind = rank == Rule.Rank.QUIRK ? "quirk" : Words.of(rank) + " rule";
        return results.size() + " " + kind + (results.size() == 1 ? "" : "s") + ": " + symptom;
    }

    /** The heading and some ids, for a runner that shows each failure elsewhere. */
    public List<String> overview() {
        String ids = results.stream()
                .limit(IDS_SHOWN)
                .map(result -> result.rule().id())
                .collect(Collectors.joining(", "));
        return List.of(heading(), "    " + ids + (results.size() > IDS_SHOWN ? ", ..." : ""));
    }

    private static String symptomOf(Result result) {
        if (result.reason().contains(Judge.STALE)) {
            return "the entry among the known failures is stale";
        }
        boolean died = result.reason().startsWith(Judge.DIED);
        return FirstDifference.in(result)
                .filter(difference -> !died)
                .map(FirstDifference::inWords)
                .orElseGet(() -> result.reason().split("[:\n]", 2)[0]);
    }
}
