package dev.beantck.core.internal.verdict;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.List;

/** The text that tells a user why a rule did not pass. It is the same under JUnit and on the command line. */
public final class Explanation {
    /** Most traces are shorter than this, and a whole trace is easier to read than a piece. */
    private static final int CONTEXT_LINES = 12;

    private static final int LONGEST_DIFF = 200;

    private Explanation() {}

    /** The statement, its source, the reason, a unified diff and the command that reruns the rule. */
    public static List<String> of(Result result, String expectedName, String actualName, String rerun) {
        List<String> lines = new ArrayList<>(about(result.rule()));
        result.reason().lines().forEach(lines::add);
        result.comparison()
                .ifPresent(traces -> lines.addAll(diff(expectedName, traces.expected(), actualName, traces.actual())));
        lines.add("Rerun: " + rerun);
        return lines;
    }

    public static List<String> about(Rule rule) {
        List<String> lines = new ArrayList<>(rule.statement().lines().toList());
        lines.add("Source (" + Words.of(rule.basis()) + "): " + rule.source());
        rule.conflict().ifPresent(text -> lines.add("Conflict with the documentation: " + text));
        rule.note().ifPresent(text -> lines.add("Note: " + text));
        return lines;
    }

    /** A unified diff, or nothing for equal traces. */
    public static List<String> diff(String expectedName, Trace expected, String actualName, Trace actual) {
        List<String> diff = new ArrayList<>(UnifiedDiffUtils.generateUnifiedDiff(
                expectedName,
                actualName,
                expected.lines(),
                DiffUtils.diff(expected.lines(), actual.lines()),
                CONTEXT_LINES));
        if (diff.size() > LONGEST_DIFF) {
            int cut = diff.size() - LONGEST_DIFF;
            diff.subList(LONGEST_DIFF, diff.size()).clear();
            diff.add("... and " + cut + " more lines");
        }
        return diff;
    }
}
