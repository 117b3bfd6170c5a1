package dev.beantck.core.internal.verdict;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Holds an outcome against an approved trace. */
public final class Judge {
    /** The reason of a failure in which the container got through the scenario. */
    public static final String DIFFERS = "The trace differs from the approved one.";

    /** Part of the reason of a failure that repeated runs did not agree on. */
    public static final String VARIES = "The container does not do the same in every run.";

    /** How the reason begins if the container did not get through the scenario. */
    static final String DIED = "The container ";

    /** Part of the reason of a failure that lies in the known-failures file. */
    public static final String STALE = " lists this rule as a known failure, but it now ";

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
            String reason = "Needs " + SpringTerms.ofMissing(unsupported.missing());
            return new Result(rule, Verdict.UNSUPPORTED, reason, unsupported.missing(), Optional.empty());
        }
        if (outcome instanceof Outcome.Died died) {
            String reason = DIED + died.cause() + (died.cause().endsWith("?") ? "" : ".");
            return compared(rule, Verdict.FAIL, reason, comparison(approved.get(), died.traceSoFar(), Set.of()));
        }
        Outcome.Traced traced = (Outcome.Traced) outcome;
        Set<Trace.Detail> details = level.comparesDetails() ? traced.details() : Set.of();
        Result.Traces traces = comparison(approved.get(), traced.trace(), details);
        return traces.expected().equals(traces.actual())
                ? compared(rule, Verdict.PASS, "", traces)
                : compared(rule, Verdict.FAIL, DIFFERS, traces).with(traced.remarks());
    }

    /**
     * One result for several runs of a rule: it passes only if each does.
     *
     * @param repeatsFailures whether to go on after a failure, to learn if that is always the same
     */
    public static Result repeatedly(Supplier<Result> run, int times, boolean repeatsFailures) {
        Result first = run.get();
        boolean repeats = first.verdict() == Verdict.PASS || (first.verdict() == Verdict.FAIL && repeatsFailures);
        for (int i = 1; repeats && i < times; i++) {
            Result next = run.get();
            if (!next.with(first.remarks()).equals(first)) { // An exception's message may hold an address.
                Result worse = next.verdict() == Verdict.PASS ? first : next;
                return worse.with(worse.verdict(), worse.reason() + "\n" + VARIES);
            }
        }
        return first;
    }

    public static Result error(Rule rule, String reason) {
        return new Result(rule, Verdict.ERROR, reason, List.of(), Optional.empty());
    }

    private static Result.Traces comparison(Trace expected, Trace actual, Set<Trace.Detail> details) {
        return new Result.Traces(expected.keepingOnly(details), actual.keepingOnly(details), details);
    }

    private static Result compared(Rule rule, Verdict verdict, String reason, Result.Traces traces) {
        return new Result(rule, verdict, reason, List.of(), Optional.of(traces));
    }
}
