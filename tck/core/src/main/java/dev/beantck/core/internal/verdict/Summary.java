package dev.beantck.core.internal.verdict;

import dev.beantck.fixtures.internal.model.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a whole run on one container comes to. */
public record Summary(List<Result> results) {

    /** Things to add to an adapter, and the number of rules that need nothing else. */
    public record Unlock(List<String> missing, int rules) {}

    private static final int UNLOCKS_SHOWN = 5;
    private static final int AREAS_A_LINE = 4;

    public long count(Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }

    /** A run in which nothing passed is never a success. */
    public boolean conforms() {
        return count(Verdict.PASS) > 0 && count(Verdict.FAIL) == 0 && count(Verdict.ERROR) == 0;
    }

    /** As in {@code 90 passed, 0 failed, 3 known, 12 unsupported, 0 errors}. */
    public String totals() {
        return count(Verdict.PASS) + " passed, " + count(Verdict.FAIL) + " failed, " + count(Verdict.KNOWN)
                + " known, " + count(Verdict.UNSUPPORTED) + " unsupported, " + count(Verdict.ERROR)
                + (count(Verdict.ERROR) == 1 ? " error" : " errors");
    }

    /** How many rules say something about the container. */
    public long judged() {
        return judged(results);
    }

    /** How many rules were judged, in all and in each area that has others; nothing if all did. */
    public List<String> coverage() {
        if (results.stream().allMatch(Summary::isJudged)) {
            return List.of();
        }
        List<Result> essential = results.stream()
                .filter(result -> result.rule().rank() == Rule.Rank.ESSENTIAL)
                .toList();
        boolean mixed = !essential.isEmpty() && essential.size() < results.size();
        Map<String, List<Result>> areas = results.stream()
                .collect(Collectors.groupingBy(result -> result.rule().area(), TreeMap::new, Collectors.toList()));
        boolean someInFull = areas.values().removeIf(area -> area.stream().allMatch(Summary::isJudged));

        List<String> lines = new ArrayList<>();
        lines.add("Judged " + judged(results) + " of " + results.size() + " rules"
                + (mixed ? ", " + judged(essential) + " of " + essential.size() + " essential" : "")
                + (someInFull ? ". Areas not judged in full:" : ". By area:"));
        List<String> cells = new ArrayList<>();
        areas.forEach((name, area) ->
                cells.add(String.format(Locale.ROOT, "%4d/%-4d%-19s", judged(area), area.size(), name)));
        for (int from = 0; from < cells.size(); from += AREAS_A_LINE) {
            lines.add(String.join("", cells.subList(from, Math.min(from + AREAS_A_LINE, cells.size())))
                    .stripTrailing());
        }
        return lines;
    }

    /** The single additions to the adapter that would let the most rules run, best first. */
    public List<Unlock> unlocks() {
        Map<List<String>, Long> counts = results.stream()
                .filter(result -> result.verdict() == Verdict.UNSUPPORTED
                        && result.missing().size() == 1)
                .collect(Collectors.groupingBy(Result::missing, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> new Unlock(count.getKey(), count.getValue().intValue()))
                .sorted(Comparator.comparingInt(Unlock::rules)
                        .reversed()
                        .thenComparing(unlock -> unlock.missing().toString()))
                .limit(UNLOCKS_SHOWN)
                .toList();
    }

    /** The lines that present {@link #unlocks}; none if there are none. */
    public List<String> advice() {
        List<String> lines = new ArrayList<>();
        for (Unlock unlock : unlocks()) {
            lines.add(String.format(Locale.ROOT, "%5d  %s", unlock.rules(), SpringTerms.ofMissing(unlock.missing())));
        }
        if (!lines.isEmpty()) {
            lines.add(0, "Rules that one addition to the adapter would unlock:");
        }
        return lines;
    }

    private static long judged(List<Result> some) {
        return some.stream().filter(Summary::isJudged).count();
    }

    private static boolean isJudged(Result result) {
        return result.verdict() != Verdict.UNSUPPORTED && result.verdict() != Verdict.ERROR;
    }
}
