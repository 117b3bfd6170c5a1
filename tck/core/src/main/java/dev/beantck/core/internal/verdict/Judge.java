package dev.beantck.core.internal.verdict;

import dev.beantck.core.internal.run.Outcome;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds an outcome against an approved trace. */
public final class Judge {
    /** The reason of a failure in which the container got through the scenario. */
    public static final String DIFFERS = "The trace differs from the approved one.";

    /** Part of the reason of a failure that repeated runs did not agree on. */
    public static final String VARIES = "The container does not do the same in every run.";

    private Judge() {}

    public static Result judge(Rule rule, Optional<Trace> approved, Outcome outcome, Level level) {
        if (outcome instanceof Outcome.Broken broken) {
            return error(rule, "No verdict, because " + broken.message());
        }
        if (approved.isEmpty()) {
            return error(
                    rule,
                    "The rule has no approved trace. Record one from Spring with: beantck approve --rule " + rule.id());
        }
        if (outcome instanceof Outcome.Unsupported unsupported) {
            String reason = "Needs " + String.join(", ", unsupported.missing());
            return new Result(rule, Verdict.UNSUPPORTED, reason, unsupported.missing(), Optional.empty());
        }
        if (outcome instanceof Outcome.Died died) {
            String reason = "The container " + died.cause() + (died.cause().endsWith("?") ? "" : ".");
            return compared(rule, Verdict.FAIL, reason, comparison(approved.get(), died.traceSoFar(), Set.of()));
        }
        Outcome.Traced traced = (Outcome.Traced) outcome;
        Set<Trace.Detail> details = level == Level.FULL ? traced.details() : Set.of();
        Result.Comparison traces = comparison(approved.get(), traced.trace(), details);
        return traces.expected().equals(traces.actual())
                ? compared(rule, Verdict.PASS, "", traces)
                : compared(rule, Verdict.FAIL, DIFFERS, traces);
    }

    /** One result for several runs of a rule: the first error, or else the first that is no pass. */
    public static Result worstOf(List<Result> runs) {
        Result worst = runs.stream()
                .filter(run -> run.verdict() == Verdict.ERROR)
                .findFirst()
                .or(() -> runs.stream()
                        .filter(run -> run.verdict() != Verdict.PASS)
                        .findFirst())
                .orElse(runs.get(0));
        boolean varies = worst.verdict() == Verdict.FAIL && !runs.stream().allMatch(worst::equals);
        return varies ? worst.with(Verdict.FAIL, worst.reason() + "\n" + VARIES) : worst;
    }

    private static Result error(Rule rule, String reason) {
        return new Result(rule, Verdict.ERROR, reason, List.of(), Optional.empty());
    }

    private static Result.Comparison comparison(Trace expected, Trace actual, Set<Trace.Detail> details) {
        return new Result.Comparison(expected.keepingOnly(details), actual.keepingOnly(details), details);
    }

    private static Result compared(Rule rule, Verdict verdict, String reason, Result.Comparison traces) {
        return new Result(rule, verdict, reason, List.of(), Optional.of(traces));
    }
}
