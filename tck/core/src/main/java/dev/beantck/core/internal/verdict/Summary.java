package dev.beantck.core.internal.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a whole run on one container comes to. */
public record Summary(List<Result> results) {

    /** Things to add to an adapter, and the number of rules that need nothing else. */
    public record Unlock(List<String> missing, int rules) {}

    private static final int UNLOCKS_SHOWN = 5;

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

    /**
     * The additions that let the most rules run for each thing added, best first. Each count holds by itself, without
     * the other additions, and no thing is named twice.
     */
    public List<Unlock> unlocks() {
        List<List<String>> gaps = results.stream()
                .filter(result -> result.verdict() == Verdict.UNSUPPORTED)
                .map(Result::missing)
                .toList();
        Set<String> named = new HashSet<>();
        List<Unlock> best = new ArrayList<>();
        gaps.stream()
                .distinct()
                .map(added -> new Unlock(
                        added, (int) gaps.stream().filter(added::containsAll).count()))
                .sorted(Comparator.comparingDouble((Unlock unlock) ->
                                -1.0 * unlock.rules() / unlock.missing().size())
                        .thenComparing(unlock -> unlock.missing().toString()))
                .forEachOrdered(unlock -> {
                    if (best.size() < UNLOCKS_SHOWN && Collections.disjoint(named, unlock.missing())) {
                        named.addAll(unlock.missing());
                        best.add(unlock);
                    }
                });
        return best;
    }

    /** The lines that present {@link #unlocks}; none if every rule was supported. */
    public List<String> advice() {
        List<String> lines = new ArrayList<>();
        for (Unlock unlock : unlocks()) {
            lines.add(String.format(Locale.ROOT, "%5d  %s", unlock.rules(), String.join(" + ", unlock.missing())));
        }
        if (!lines.isEmpty()) {
            lines.add(0, "Rules that one addition to the adapter would unlock:");
        }
        return lines;
    }
}
