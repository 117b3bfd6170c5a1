package dev.beantck.core.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SummaryTest {

    private static final Rule RULE =
            RuleReader.read("a/b", "b", "{statement: s, basis: observed, source: t, beans: {x: {}}, steps: start}");

    @Test
    void successNeedsAPassAndNoFault() {
        assertThat(of(Verdict.PASS, Verdict.KNOWN, Verdict.UNSUPPORTED).conforms())
                .isTrue();
        assertThat(of(Verdict.KNOWN, Verdict.UNSUPPORTED).conforms()).isFalse();
        assertThat(of(Verdict.PASS, Verdict.FAIL).conforms()).isFalse();
        assertThat(of(Verdict.PASS, Verdict.ERROR).conforms()).isFalse();
        assertThat(of().conforms()).isFalse();
    }

    @Test
    void anUnlockCountsOnlyTheRulesThatNeedNothingElse() {
        Summary summary = new Summary(Stream.of("A", "A B", "A C", "D", "D", "E F", "E F", "E F")
                .map(missing ->
                        new Result(RULE, Verdict.UNSUPPORTED, "", List.of(missing.split(" ")), Optional.empty()))
                .toList());

        assertThat(summary.advice().stream().skip(1)).containsExactly("    2  D", "    3  E + F", "    2  A + B");
        assertThat(of(Verdict.PASS).advice()).isEmpty();
    }

    private static Summary of(Verdict... verdicts) {
        return new Summary(Stream.of(verdicts)
                .map(verdict -> new Result(RULE, verdict, "", List.of(), Optional.empty()))
                .toList());
    }
}
