package dev.beantck.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static final Trace PLAIN = new Trace(List.of("start"));
    private static final Trace WARNING = new Trace(List.of("start", Trace.Detail.WARNING.line("from Context")));
    private static final Set<Trace.Detail> ALL = Set.of(Trace.Detail.values());

    @Test
    void detailsCountOnlyWhereBothReportThemAtTheFullLevel() {
        Outcome warns = new Outcome.Traced(WARNING, ALL);
        assertThat(kind(warns, new Outcome.Traced(PLAIN, ALL), Level.FULL)).isEqualTo(Difference.Kind.DIFFERENT);
        assertThat(kind(warns, new Outcome.Traced(PLAIN, ALL), Level.DOCUMENTED))
                .isEqualTo(Difference.Kind.SAME);
        assertThat(kind(warns, new Outcome.Traced(PLAIN, Set.of(Trace.Detail.EXCEPTION)), Level.FULL))
                .isEqualTo(Difference.Kind.SAME);
    }

    @Test
    void aDeathIsNeverTheSameAsAnything() {
        Outcome died = new Outcome.Died("hung", PLAIN);
        assertThat(kind(died, new Outcome.Traced(PLAIN, ALL), Level.FULL)).isEqualTo(Difference.Kind.DIFFERENT);
        assertThat(kind(died, died, Level.FULL)).isEqualTo(Difference.Kind.BOTH_DIED);
    }

    @Test
    void aBrokenSideIsNotExcusedByAnUnsupportedOne() {
        assertThat(kind(new Outcome.Unsupported(List.of("Feature.WEB")), new Outcome.Broken("no"), Level.FULL))
                .isEqualTo(Difference.Kind.BROKEN);
    }

    private static Difference.Kind kind(Outcome a, Outcome b, Level level) {
        return Difference.between(new Difference.NamedOutcome("a", a), new Difference.NamedOutcome("b", b), level)
                .kind();
    }
}
