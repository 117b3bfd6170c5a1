package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Beyond the ties of {@link DocumentedLevelTest}: a documented rule must allow what the documentation allows. */
class LibertiesTest {
    private static final String[] DOCUMENTED = Catalogue.builtIn().files().stream()
            .map(RuleFile::read)
            .filter(Level.DOCUMENTED::covers)
            .map(Rule::id)
            .toArray(String[]::new);

    /** These two exclude each other. */
    @ParameterizedTest(name = "all but {0}")
    @EnumSource(names = {"LATE_PROCESSOR_IGNORED", "LATE_PROCESSOR_REFUSED"})
    void aContainerThatTakesTheLibertiesPassesTheDocumentedLevel(Liberty leftOut) {
        Verdicts verdicts = Verdicts.of(taking(EnumSet.complementOf(EnumSet.of(leftOut))), DOCUMENTED);

        assertThat(verdicts.ids(Verdict.FAIL).stream().map(verdicts::message)).isEmpty();
        assertThat(verdicts.ids(Verdict.ERROR)).isEmpty();
        assertThat(verdicts.ids(Verdict.PASS)).hasSizeGreaterThan(120);
    }

    @ParameterizedTest
    @EnumSource
    void theLibertyShowsInATrace(Liberty liberty) {
        assertThat(traceOf(liberty.scenario, Set.of(liberty))).isNotEqualTo(traceOf(liberty.scenario, Set.of()));
    }

    private static SpringAdapter taking(Set<Liberty> liberties) {
        return new SpringAdapter(() -> new LiberalContext(liberties)) {};
    }

    private static Trace traceOf(String scenario, Set<Liberty> liberties) {
        Rule rule = RuleReader.read("a/b", "b", "{statement: s, basis: observed, source: t, " + scenario + "}");
        try (Runner runner =
                new Runner(taking(liberties), Optional.of(Path.of("target", "probes")), Duration.ofMinutes(1))) {
            Outcome outcome = runner.prepare(List.of(rule.scenario())).get(0).run();
            return ((Outcome.Traced) outcome).trace().keepingOnly(Set.of());
        }
    }
}
