package dev.beantck.core.internal.known;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.catalogue.Successors;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.TextFiles;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownFailuresTest {
    /** The id of a built-in rule, since only their entries get outdated. */
    private static final String ONE = "cycles/setter-cycle-resolves";

    private static final String RULE = "{statement: s, basis: documented, source: t, beans: {x: {}}, steps: start}";
    private static final String APPROVED = "start\n  x.destroy\n  ~ exception Boom";
    private static final Result FAILURE = traced(ONE, "start\n  y.destroy", Level.FULL);
    private static final Result PASS = traced(ONE, APPROVED, Level.FULL);
    private static final Result ERROR = judged(ONE, new Outcome.Broken("it broke"), Level.FULL);
    private static final Result UNSUPPORTED =
            judged(ONE, new Outcome.Unsupported(List.of("Feature.CLOSE")), Level.FULL);

    private Path file;
    private Path rules;

    @BeforeEach
    void nameTheFile(@TempDir Path folder) {
        file = folder.resolve("known.yaml");
        rules = folder.resolve("rules");
        write(ONE, RULE);
        write("a/two", RULE);
    }

    @Test
    void theFileShowsHowEachRuleFails() {
        KnownFailures known = record(FAILURE, traced("a/two", APPROVED, Level.FULL));

        assertThat(file).content().containsPattern("    checksum: \\S{8,10}\n$").contains("""
                formatVersion: 1
                failures:
                  cycles/setter-cycle-resolves:
                    reason: ''
                    diff: |
                      = start
                      -   x.destroy
                      -   ~ exception Boom
                      +   y.destroy
                """);
        assertThat(known.apply(FAILURE, Level.FULL).verdict()).isEqualTo(Verdict.KNOWN);
        assertThat(known.apply(traced("a/two", "start\n  y.destroy", Level.FULL), Level.FULL)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void everyStaleEntryFails() throws IOException {
        KnownFailures known = record(FAILURE);

        assertStale(known, PASS, "now passes");
        assertStale(known, UNSUPPORTED, "now is unsupported. Needs close (Feature.CLOSE)");
        assertStale(known, traced(ONE, "start\n  z.destroy", Level.FULL), "now fails differently");
        assertStale(known, died("hung: 5 s", "start\n  y.destroy"), "now fails differently");
        assertThat(known.orphans()).isEmpty();
        Files.move(
                rules.resolve("cycles/setter-cycle-resolves.yaml"),
                rules.resolve("cycles/setter-cycle-resolvesx.yaml"));
        assertThat(read().orphans())
                .containsExactly(
                        file
                                + " lists the unknown rule 'cycles/setter-cycle-resolves'; did you mean 'cycles/setter-cycle-resolvesx'?");
    }

    @Test
    void anEntryDoesNotCoverTheTraceOfAnotherProfile() {
        Outcome same = new Outcome.Traced(Trace.parse("start\n  y.destroy"), Set.of());

        assertStale(
                record(FAILURE),
                Judge.judge(FAILURE.rule(), Optional.of(Trace.parse("start")), same, Level.FULL),
                "now fails differently");
    }

    @Test
    void anErrorIsNeverExcusedNorRecordedAndLosesNoEntry() {
        assertThat(record(ERROR).size()).isZero();
        assertThat(record(FAILURE).apply(ERROR, Level.FULL)).isEqualTo(ERROR);
        assertThat(record(ERROR).size()).isOne();
    }

    @Test
    void aDeathIsKnownByItsKindAndNotByTheTimeOut() {
        KnownFailures known = record(died("hung: 5 s", "start"));

        assertThat(known.apply(died("hung: 9 s", "start"), Level.FULL).verdict())
                .isEqualTo(Verdict.KNOWN);
        assertStale(known, died("overflowed its stack", "start"), "now fails differently");
    }

    @Test
    void howDeepAStackGetsIsNoPartOfAFailure() {
        KnownFailures known = record(died("overflowed its stack", "start" + "\n  x.constructor".repeat(500)));

        assertThat(known.apply(died("overflowed its stack", "start" + "\n  x.constructor".repeat(700)), Level.FULL)
                        .verdict())
                .isEqualTo(Verdict.KNOWN);
    }

    @Test
    void anEntryThatVariesTakesAnyTraceButMustStillFail() {
        record(FAILURE);
        TextFiles.write(file, TextFiles.read(file).replace("reason: ''", "varies: True"));
        Result changed = traced(ONE, "start\n  z.destroy", Level.FULL);

        KnownFailures known = record(changed);

        assertThat(known.apply(changed, Level.FULL).verdict()).isEqualTo(Verdict.KNOWN);
        assertThat(known.apply(FAILURE, Level.FULL).verdict()).isEqualTo(Verdict.KNOWN);
        assertStale(known, PASS, "now passes");
        assertStale(known, died("hung", "start"), "now fails differently");
    }

    @Test
    void aLongTraceIsCutAndItsEndStillCounts() {
        String endless = "start\n" + ("  " + "x".repeat(200) + "\n").repeat(9000);
        KnownFailures known = record(traced(ONE, endless, Level.FULL));

        assertThat(known.apply(traced(ONE, endless, Level.FULL), Level.FULL).verdict())
                .isEqualTo(Verdict.KNOWN);
        assertStale(known, traced(ONE, endless + "close", Level.FULL), "now fails differently");
    }

    @Test
    void rewritingKeepsReasonsAndTheRulesThatDidNotRun() throws IOException {
        record(FAILURE, traced("a/two", "start", Level.FULL));
        TextFiles.write(file, TextFiles.read(file).replace("reason: ''", "reason: \"größe: #1 'no'\\nnext\""));
        Result changed = traced(ONE, "start\n  z.destroy", Level.FULL);

        KnownFailures known = record(changed);

        assertThat(known.apply(changed, Level.FULL).reason()).isEqualTo("Known failure: größe: #1 'no'\nnext");
        assertThat(known.size()).isEqualTo(2);
        assertThat(record(PASS).size()).isOne();
        Files.delete(rules.resolve("a/two.yaml"));
        assertThat(record().size()).isZero();
        assertThat(read().size()).isZero();
    }

    @Test
    void theDocumentedLevelIgnoresRecordedDetails() {
        String otherException = APPROVED.replace("Boom", "Bang");
        KnownFailures known = record(FAILURE, traced("a/two", otherException, Level.FULL));
        String before = TextFiles.read(file);
        List<Result> results = List.of(
                traced(ONE, "start\n  y.destroy", Level.DOCUMENTED), traced("a/two", otherException, Level.DOCUMENTED));

        assertThat(results)
                .extracting(result -> known.apply(result, Level.DOCUMENTED).verdict())
                .containsExactly(Verdict.KNOWN, Verdict.PASS);
        known.record(results, Level.DOCUMENTED);
        assertThat(file).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {formatVersion: 2, other: x}                            | :1: this beantck reads format version 1, not 2
            {failures: {}}                                          | :1: the key 'formatVersion' is missing
            {formatVersion: 1, failures: {a/one: {reason: why}}}    | :1: the key 'diff' is missing
            {formatVersion: 1, failures: {a/one: {reson: why}}}     | did you mean 'reason'?
            {formatVersion: 1, failures: {a/one: {diff: start}}}    | each line of a diff starts with
            {formatVersion: 1, failures: {a/one: {diff: = start}}}  | shows no failure
            """)
    void aDamagedFileIsNamedAndNotOverwritten(String text, String message) {
        TextFiles.write(file, text);

        assertThatThrownBy(() -> record(FAILURE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(file).hasContent(text);
    }

    @Test
    void rewordingARuleLeavesItsEntryInForce() {
        record(FAILURE);
        write(ONE, RULE.replace("statement: s", "statement: other, rank: essential, note: n"));

        assertThat(read().warning()).isEmpty();
        assertStale(read(), PASS, "now passes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cycles/setter-cycle-resolves.yaml             | {statement: s, basis: observed, source: t, beans: {x: {hooks: anyInit}}, steps: start}
        cycles/setter-cycle-resolves.7.1.approved.txt | start
        cycles/setter-cycle-resolves.5.3.approved.txt | start
        """)
    void theEntryOfAChangedRuleIsOutdatedAndFailsNoRun(String changed, String text) {
        record(FAILURE);
        TextFiles.write(rules.resolve(changed), text);
        KnownFailures known = read();

        assertThat(known.warning().orElseThrow()).startsWith(file + " is outdated for cycles/setter-cycle-resolves.");
        assertThat(Stream.of(
                        PASS,
                        UNSUPPORTED,
                        ERROR,
                        traced(ONE, "start", Level.FULL),
                        traced("a/two", "start", Level.FULL)))
                .extracting(result -> known.apply(result, Level.FULL).verdict())
                .containsExactly(Verdict.PASS, Verdict.UNSUPPORTED, Verdict.ERROR, Verdict.KNOWN, Verdict.FAIL);
        assertThat(record(FAILURE).warning()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theEntryOfAMergedOrSplitRuleExcusesItsSuccessorAndHandsOnItsReason(boolean merged) throws IOException {
        record(FAILURE);
        TextFiles.write(file, TextFiles.read(file).replace("reason: ''", "reason: why"));
        TextFiles.write(rules.resolve(Successors.FILE), "cycles/setter-cycle-resolves a/two");
        write(ONE, RULE.replace("steps: start", "steps: close"));
        if (merged) {
            Files.delete(rules.resolve("cycles/setter-cycle-resolves.yaml"));
        }
        Result successor = traced("a/two", "start", Level.FULL);

        assertThat(read().orphans()).isEmpty();
        assertThat(record().apply(successor, Level.FULL).reason())
                .isEqualTo("Known failure, by an outdated entry: why");
        KnownFailures again = merged ? record(successor) : record(PASS, successor);
        assertThat(again.size()).isOne();
        assertThat(again.warning()).isEmpty();
        assertThat(again.apply(successor, Level.FULL).reason()).isEqualTo("Known failure: why");
    }

    @Test
    void anEntryWithoutAChecksumIsHeldAgainstTheFirstRelease() {
        Map<String, String> released = Checksums.ofFirstRelease();
        Catalogue builtIn = Catalogue.builtIn();
        Map<String, String> now = builtIn.files().stream().collect(Collectors.toMap(RuleFile::id, Checksums::of));
        String changed = "null-returns/before-init-null-ends-chain";
        String unchanged = "failure/failed-merged-definition-loses-injection";
        TextFiles.write(
                file,
                "formatVersion: 1\nfailures: { %s: { diff: '- x' }, %s: { diff: '- x' } }"
                        .formatted(changed, unchanged));

        assertThat(released).hasSize(823).containsEntry(unchanged, now.get(unchanged));
        assertThat(KnownFailures.read(file, builtIn).warning().orElseThrow())
                .contains(changed)
                .doesNotContain(unchanged);
        assertThat(released.keySet())
                .allSatisfy(id -> assertThat(builtIn.file(id)).isNotNull());
    }

    private void write(String id, String rule) {
        TextFiles.write(rules.resolve(id + ".yaml"), rule);
    }

    private KnownFailures read() {
        return KnownFailures.read(file, Catalogue.in(rules));
    }

    private KnownFailures record(Result... results) {
        KnownFailures.readIfPresent(file, Catalogue.in(rules)).record(List.of(results), Level.FULL);
        return read();
    }

    private static void assertStale(KnownFailures known, Result result, String message) {
        Result applied = known.apply(result, Level.FULL);
        assertThat(applied.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(applied.reason()).contains(message);
    }

    private static Result died(String cause, String trace) {
        return judged(ONE, new Outcome.Died(cause, Trace.parse(trace)), Level.FULL);
    }

    private static Result traced(String id, String trace, Level level) {
        return judged(id, new Outcome.Traced(Trace.parse(trace), Set.of(Trace.Detail.EXCEPTION)), level);
    }

    private static Result judged(String id, Outcome outcome, Level level) {
        Rule rule = RuleReader.read(id, id, RULE);
        return Judge.judge(rule, Optional.of(Trace.parse(APPROVED)), outcome, level);
    }
}
