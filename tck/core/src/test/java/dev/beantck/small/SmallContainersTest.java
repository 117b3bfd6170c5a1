package dev.beantck.small;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules must give a true verdict on a small container. */
class SmallContainersTest {
    /** In each size that can show a fault, a rule whose statement names it. */
    private static final List<Row> NAMED_BY = Row.read("faults.txt");

    /** All the rules that may fail over a choice which most rules have no business with. */
    private static final List<Row> CONFINED_TO = Row.read("confined-faults.txt");

    /** The essential rules whose subject a size does not have. */
    private static final List<Row> LACKING = Row.read("lacking-subjects.txt");

    private static final Map<Size, Bench> BENCHES = new EnumMap<>(Size.class);

    @AfterAll
    static void closeBenches() {
        BENCHES.values().forEach(Bench::close);
    }

    @ParameterizedTest
    @EnumSource
    void aSoundContainerPassesTheEssentialLevel(Size size) {
        assertThat(essential(size, Verdict.FAIL)).isEmpty();
        assertThat(bench(size).sound()).noneMatch(result -> result.verdict() == Verdict.ERROR);
        assertThat(essential(size, Verdict.PASS)).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void itIsJudgedOnEveryEssentialRuleWhoseSubjectItHas(Size size) {
        assertThat(essential(size, Verdict.UNSUPPORTED))
                .containsExactlyInAnyOrderElementsOf(rules(LACKING.stream(), size));
    }

    @ParameterizedTest
    @MethodSource("namedBy")
    void aFaultFailsTheRuleThatNamesIt(Row row) {
        for (Size size : row.sizes()) {
            assertThat(bench(size).judge(row.rule()).verdict())
                    .as("%s, sound", size)
                    .isEqualTo(Verdict.PASS);
            assertThat(bench(size).judge(row.rule(), Fault.valueOf(row.what())).verdict())
                    .as("%s, with the fault", size)
                    .isEqualTo(Verdict.FAIL);
        }
    }

    @ParameterizedTest
    @MethodSource("confined")
    void aChoiceFailsOnlyTheRulesAboutIt(String fault) {
        for (Size size : Size.values()) {
            Stream<Row> rows = CONFINED_TO.stream().filter(row -> row.what().equals(fault));

            assertThat(bench(size).newlyFailing(Fault.valueOf(fault)))
                    .as("%s", size)
                    .containsExactlyInAnyOrderElementsOf(rules(rows, size));
        }
    }

    @Test
    void everyFaultIsTried() {
        assertThat(Stream.concat(NAMED_BY.stream(), CONFINED_TO.stream()).map(row -> Fault.valueOf(row.what())))
                .contains(Fault.values());
    }

    static List<Row> namedBy() {
        return NAMED_BY;
    }

    static Stream<String> confined() {
        return CONFINED_TO.stream().map(Row::what).distinct();
    }

    private static List<String> rules(Stream<Row> rows, Size size) {
        return rows.filter(row -> row.sizes().contains(size)).map(Row::rule).toList();
    }

    private static List<String> essential(Size size, Verdict verdict) {
        return bench(size).sound().stream()
                .filter(result -> result.verdict() == verdict)
                .map(Result::rule)
                .filter(Level.ESSENTIAL::covers)
                .map(rule -> rule.id())
                .toList();
    }

    private static Bench bench(Size size) {
        return BENCHES.computeIfAbsent(size, Bench::new);
    }
}
