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
        Summary summary = new Summary(Stream.of("Hook.DESTROY", "Hook.DESTROY B", "D", "D", "E F", "E F", "E F")
                .map(missing ->
                        new Result(RULE, Verdict.UNSUPPORTED, "", List.of(missing.split(" ")), Optional.empty()))
                .toList());

        assertThat(summary.advice().stream().skip(1))
                .containsExactly("    2  D", "    1  DisposableBean.destroy (Hook.DESTROY)");
        assertThat(of(Verdict.PASS).advice()).isEmpty();
    }

    @Test
    void saysHowMuchOfEachAreaWasJudged() {
        Summary summary = new Summary(List.of(
                result("a/1", "essential", Verdict.PASS),
                result("a/2", "ordinary", Verdict.UNSUPPORTED),
                result("b/1", "essential", Verdict.ERROR),
                result("c/1", "ordinary", Verdict.KNOWN)));

        assertThat(summary.coverage())
                .containsExactly(
                        "Judged 2 of 4 rules, 1 of 2 essential. Areas not judged in full:",
                        "   1/2   a                     0/1   b");
        assertThat(of(Verdict.PASS, Verdict.FAIL).coverage()).isEmpty();
    }

    private static Result result(String id, String rank, Verdict verdict) {
        Rule rule = RuleReader.read(
                id, id, "{statement: s, basis: observed, rank: " + rank + ", source: t, beans: {x: {}}, steps: start}");
        return new Result(rule, verdict, "", List.of(), Optional.empty());
    }

    private static Summary of(Verdict... verdicts) {
        return new Summary(Stream.of(verdicts)
                .map(verdict -> new Result(RULE, verdict, "", List.of(), Optional.empty()))
                .toList());
    }
}
