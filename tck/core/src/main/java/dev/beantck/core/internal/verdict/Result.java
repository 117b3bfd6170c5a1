package dev.beantck.core.internal.verdict;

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
 */
public record Result(Rule rule, Verdict verdict, String reason, List<String> missing, Optional<Comparison> comparison) {

    /** The two traces as they were compared, with only the given details left in them. */
    public record Comparison(Trace expected, Trace actual, Set<Trace.Detail> details) {}

    public Result with(Verdict other, String because) {
        return new Result(rule, other, because, missing, comparison);
    }
}
