package dev.beantck.cli.internal.html;

import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A small matrix with one rule for each way in which targets can agree or differ. */
final class Reports {
    static final String MARKUP = "</template></script><img src=x onerror=\"document.title=1\"> &amp; {{style}} größe";

    static final Rule SAME = rule("one/same", "Everybody agrees.");
    static final Rule CHANGED = rule("one/changed", "Each line passes its own profile.");
    static final Rule WARNED = rule("one/warned", "Only a logged warning changed.");
    static final Rule DETAILED = rule("two/detailed", "Only Spring reports exception types.");
    static final Rule BROKEN = rule("two/broken", "The fork fails.");
    static final Rule MISSING = rule("two/missing", "The fork lacks a feature.");

    private static final String PLAIN = "start\n  a.init\n";
    private static final String TYPED = "start\n  fails\n  ~ exception Refusal\n";

    private Reports() {}

    static List<TargetReport> matrix() {
        return List.of(
                spring("spring:5.3.39", "start\n  a.old\n  a.init\n", PLAIN + "  ~ warning from Log\n"),
                spring("spring:7.1.0", PLAIN, PLAIN),
                report(
                        "fork",
                        Optional.empty(),
                        judged(SAME, PLAIN, foreign(PLAIN)),
                        judged(CHANGED, PLAIN, foreign(PLAIN)),
                        judged(WARNED, PLAIN, foreign(PLAIN)),
                        judged(DETAILED, TYPED, foreign("start\n  fails\n")),
                        judged(BROKEN, PLAIN, foreign("start\n  a.wrong\n  a.extra\n")),
                        judged(MISSING, PLAIN, new Outcome.Unsupported(List.of("Feature.PAUSE")))));
    }

    static TargetReport notStarted(String target, String problem) {
        return report(
                target,
                Optional.of(problem),
                Stream.of(SAME, CHANGED, WARNED, DETAILED, BROKEN, MISSING)
                        .map(rule -> judged(rule, PLAIN, new Outcome.Broken(problem)))
                        .toArray(Result[]::new));
    }

    /** Markup in every place that a user's text can reach. */
    static List<TargetReport> withMarkup() {
        Rule rule = new Rule(
                MARKUP,
                MARKUP,
                SAME.basis(),
                Rule.Rank.ORDINARY,
                MARKUP,
                Optional.of(MARKUP),
                Optional.of(MARKUP),
                SAME.scenario());
        return Stream.of("a", "b")
                .map(end -> judged(rule, MARKUP, new Outcome.Died(MARKUP, Trace.parse(MARKUP + "\n" + MARKUP + end))))
                .map(result -> new TargetReport(
                        MARKUP,
                        MARKUP,
                        1,
                        List.of(result),
                        Optional.empty(),
                        List.of(new TargetReport.Remark(MARKUP, ExitCode.FAILURE)),
                        any -> MARKUP))
                .toList();
    }

    private static TargetReport spring(String target, String changed, String warned) {
        return report(
                target,
                Optional.empty(),
                passed(SAME, PLAIN),
                passed(CHANGED, changed),
                passed(WARNED, warned),
                passed(DETAILED, TYPED),
                passed(BROKEN, PLAIN),
                passed(MISSING, PLAIN));
    }

    private static Result passed(Rule rule, String trace) {
        return judged(rule, trace, new Outcome.Traced(Trace.parse(trace), Set.of(Trace.Detail.values())));
    }

    private static Outcome foreign(String trace) {
        return new Outcome.Traced(Trace.parse(trace), Set.of());
    }

    private static Result judged(Rule rule, String approved, Outcome outcome) {
        return Judge.judge(rule, Optional.of(Trace.parse(approved)), outcome, Level.FULL);
    }

    private static TargetReport report(String target, Optional<String> problem, Result... results) {
        return new TargetReport(
                target, "profile 7.1", 1, List.of(results), problem, List.of(), rule -> "verify " + target);
    }

    private static Rule rule(String id, String statement) {
        return RuleReader.read(id, id, """
                statement: %s
                basis: observed
                source: Type#%s
                beans: { a: {} }
                steps: start
                """.formatted(statement, id.replace("/", "Of")));
    }
}
