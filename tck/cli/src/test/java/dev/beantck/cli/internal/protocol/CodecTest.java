package dev.beantck.cli.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CodecTest {
    @Test
    void everyRuleOfTheCatalogueSurvives() {
        List<Rule> rules =
                Catalogue.builtIn().files().stream().map(RuleFile::read).toList();

        assertThat(rules).isNotEmpty().allSatisfy(rule -> assertSurvives(Rule.class, rule));
    }

    @Test
    void everyKindOfOutcomeSurvives() {
        Trace trace = new Trace(List.of("start", "  İıç.init", "x".repeat(70_000)));
        List<Outcome> outcomes = List.of(
                new Outcome.Traced(trace, Set.of(Trace.Detail.values())),
                new Outcome.Unsupported(List.of("pause")),
                new Outcome.Died("hung", trace),
                new Outcome.Broken(""));

        assertThat(outcomes).hasSameSizeAs(Outcome.class.getPermittedSubclasses());
        outcomes.forEach(outcome -> assertSurvives(Answer.class, new Answer.Ran(outcome, 2)));
    }

    private static <T> void assertSurvives(Class<T> type, T value) {
        assertThat(Codec.decode(type, Codec.encode(type, value))).isEqualTo(value);
    }
}
