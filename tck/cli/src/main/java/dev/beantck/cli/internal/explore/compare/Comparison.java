package dev.beantck.cli.internal.explore.compare;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What two targets made of one scenario. */
public record Comparison(Scenario scenario, Outcome left, Outcome right) {

    /** Whether both targets ran it. */
    public boolean isSupported() {
        return !(left instanceof Outcome.Unsupported || right instanceof Outcome.Unsupported);
    }

    /** What went wrong, if an adapter or the kit is at fault. */
    public Optional<String> fault() {
        return Stream.of(left, right)
                .flatMap(
                        outcome -> outcome instanceof Outcome.Broken broken ? Stream.of(broken.message()) : Stream.of())
                .findFirst();
    }

    /** Two runs that were both stopped at a limit say nothing, wherever the limit caught them. */
    public boolean differs() {
        if (!isSupported() || fault().isPresent() || (left instanceof Outcome.Died && right instanceof Outcome.Died)) {
            return false;
        }
        return left instanceof Outcome.Died
                || right instanceof Outcome.Died
                || (!left.equals(right) && !leftTrace().equals(rightTrace()));
    }

    /** Whether both targets fail the same step, and have done the same until then. */
    boolean agreesUpToAFailedStep() {
        List<String> lines = leftTrace().lines();
        int end = 1
                + (int) lines.stream()
                        .takeWhile(line -> !line.startsWith(Trace.INDENT + "fails"))
                        .count();
        return end <= lines.size()
                && lines.subList(0, end)
                        .equals(rightTrace().lines().stream().limit(end).toList());
    }

    public boolean hasBothTraces() {
        return left instanceof Outcome.Traced && right instanceof Outcome.Traced;
    }

    public Trace leftTrace() {
        return comparable(left, right);
    }

    public Trace rightTrace() {
        return comparable(right, left);
    }

    /** Whether another run of the scenario shows the very same. */
    public boolean isRepeatedBy(Comparison rerun) {
        return repeats(left, rerun.left) && repeats(right, rerun.right);
    }

    private static boolean repeats(Outcome first, Outcome second) {
        if (first instanceof Outcome.Traced one && second instanceof Outcome.Traced other) {
            return one.trace().equals(other.trace());
        }
        return first instanceof Outcome.Died ? second instanceof Outcome.Died : first.equals(second);
    }

    /** The trace without the details that the other target does not report. */
    private static Trace comparable(Outcome outcome, Outcome other) {
        Set<Trace.Detail> details = other instanceof Outcome.Traced traced ? traced.details() : Set.of();
        if (outcome instanceof Outcome.Traced traced) {
            return traced.trace().keepingOnly(details);
        }
        return outcome instanceof Outcome.Died died ? died.traceSoFar().keepingOnly(details) : new Trace(List.of());
    }
}
