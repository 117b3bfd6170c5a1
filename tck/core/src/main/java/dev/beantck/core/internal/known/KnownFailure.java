package dev.beantck.core.internal.known;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Exactly how one rule fails, and why its container's author accepts that.
 *
 * @param varies whether the container does not do the same in every run, so that no one trace can be required
 * @param died what ended the run, if the container did not get through it
 * @param checksum of the rule as it was then, or empty
 */
record KnownFailure(String reason, boolean varies, String died, Trace expected, Trace actual, String checksum) {

    static final String SAME = "= ";
    static final String MISSING = "- ";
    static final String EXTRA = "+ ";

    /** Keeps the file small enough to be read again, whatever a container does. */
    private static final int LONGEST_TRACE = 200;

    /** How far a runaway container gets depends on the JVM and the machine, so only its beginning counts. */
    private static final int LINES_BEFORE_DEATH = 20;

    /** The result must be a failure. What follows a colon in its reason, such as the time-out, is a setting's doing. */
    static KnownFailure of(Result failure, String reason) {
        Result.Traces traces = failure.comparison().orElseThrow();
        String died = failure.reason().startsWith(Judge.DIFFERS)
                ? ""
                : failure.reason().split("[:\n]", 2)[0].strip();
        Trace actual = died.isEmpty()
                ? shortened(traces.actual())
                : new Trace(traces.actual().lines().stream()
                        .limit(LINES_BEFORE_DEATH)
                        .toList());
        return new KnownFailure(
                reason, failure.reason().contains(Judge.VARIES), died, shortened(traces.expected()), actual, "");
    }

    KnownFailure withChecksum(String ofRule) {
        return new KnownFailure(reason, varies, died, expected, actual, ofRule);
    }

    /** This failure as a run at that level would see it. */
    KnownFailure at(Level level) {
        return level.comparesDetails()
                ? this
                : new KnownFailure(
                        reason, varies, died, expected.keepingOnly(Set.of()), actual.keepingOnly(Set.of()), checksum);
    }

    boolean covers(KnownFailure seen) {
        // Deaths that begin alike are one failure, however far each run got.
        boolean sameTrace = actual.equals(seen.actual) && (!seen.varies || !died.isEmpty());
        return died.equals(seen.died) && expected.equals(seen.expected) && (varies || sameTrace);
    }

    boolean isFailure() {
        return !died.isEmpty() || !expected.equals(actual);
    }

    /** Both traces in one text, each line behind a sign that says which of them has it. */
    String diff() {
        StringBuilder diff = new StringBuilder();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(expected.lines(), actual.lines(), true).getDeltas()) {
            List<String> before = delta.getSource().getLines();
            List<String> after = delta.getTarget().getLines();
            before.forEach(line -> diff.append(before.equals(after) ? SAME : MISSING)
                    .append(line)
                    .append('\n'));
            if (!before.equals(after)) {
                after.forEach(line -> diff.append(EXTRA).append(line).append('\n'));
            }
        }
        return diff.toString();
    }

    private static Trace shortened(Trace trace) {
        if (trace.lines().size() <= LONGEST_TRACE) {
            return trace;
        }
        List<String> lines = new ArrayList<>(trace.lines().subList(0, LONGEST_TRACE));
        lines.add("... and more, with the checksum " + Checksums.of(trace.text(), 8));
        return new Trace(lines);
    }
}
