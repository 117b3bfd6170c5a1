package dev.beantck.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.OwnRules;
import dev.beantck.cli.internal.targets.Release;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BisectionTest {
    private static final Rule RULE = OwnRules.rule("rule");

    private final List<Release> run = new ArrayList<>();

    /** A letter is a release's trace, by patch number; a question mark is a release that cannot run. */
    @ParameterizedTest
    @CsvSource({
        "ab, 0>1",
        "aaabbbbbb, 2>3",
        "aaaaaaaab, 7>8",
        "aabbbbccc, 1>2 5>6",
        "aaaa?bbbb, 3>5",
        "aaaa?aabb, 6>7",
        "a???????b, 0>8",
        "abaaaabbb, 5>6"
    })
    void findsNeighboursThatDiffer(String history, String pairs) {
        assertThat(search(history).stream()
                        .map(change ->
                                change.before().patch() + ">" + change.after().patch()))
                .containsExactly(pairs.split(" "));
        assertThat(run).doesNotHaveDuplicates();
    }

    @Test
    void runsOnlyTheReleasesThatItNeeds() {
        search("a".repeat(20) + "b".repeat(13));
        assertThat(run).hasSize(5);
    }

    private List<Bisection.Change> search(String history) {
        List<Release> between = IntStream.range(1, history.length() - 1)
                .mapToObj(patch -> new Release(6, 2, patch, ""))
                .toList();
        return Bisection.search(
                point(history, 0),
                point(history, history.length() - 1),
                between,
                List.of(RULE),
                Level.FULL,
                attempt -> {
                    run.add(attempt.release());
                    return point(history, attempt.release().patch()).outcomes();
                });
    }

    private static Bisection.Point point(String history, int patch) {
        String trace = history.substring(patch, patch + 1);
        return new Bisection.Point(
                new Release(6, 2, patch, ""),
                Map.of(RULE, trace.equals("?") ? new Outcome.Broken("gone") : OwnRules.traced(trace)));
    }
}
