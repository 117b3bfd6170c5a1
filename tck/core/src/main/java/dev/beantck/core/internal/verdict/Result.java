package dev.beantck.core.internal.verdict;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A verdict with its grounds.
 *
 * @param reason one sentence for anything but a pass
 * @param missing what an unsupported rule needs
 * @param remarks what helps to read the container's trace
 */
public record Result(
        Rule rule,
        Verdict verdict,
        String reason,
        List<String> missing,
        Optional<Traces> comparison,
        Outcome.Remarks remarks) {

    public Result(Rule rule, Verdict verdict, String reason, List<String> missing, Optional<Traces> comparison) {
        this(rule, verdict, reason, missing, comparison, Outcome.Remarks.NONE);
    }

    /** The two traces as they were compared, with only the given details left in them. */
    public record Traces(Trace expected, Trace actual, Set<Trace.Detail> details) {}

    public Result with(Verdict other, String because) {
        return new Result(rule, other, because, missing, comparison, remarks);
    }

    public Result with(Outcome.Remarks others) {
        return new Result(rule, verdict, reason, missing, comparison, others);
    }

    /** Whether it needs the user's attention. */
    public boolean isBad() {
        return verdict == Verdict.FAIL || verdict == Verdict.ERROR;
    }
}
