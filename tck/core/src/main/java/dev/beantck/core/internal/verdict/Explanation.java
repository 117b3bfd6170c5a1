package dev.beantck.core.internal.verdict;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Witness;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
        result.comparison().ifPresent(traces -> {
            Trace actual = result.reason().startsWith(Judge.DIED)
                    ? beginningOf(traces.actual(), traces.expected())
                    : traces.actual();
            lines.addAll(diff(expectedName, traces.expected(), actualName, actual));
        });
        lines.addAll(exceptions(result));
        lines.addAll(legend(result));
        lines.add("Rerun: " + rerun);
        return lines;
    }

    /** For a failure that begins like one already explained. */
    public static List<String> brief(Result result, String rerun) {
        List<String> lines = new ArrayList<>(result.rule().statement().lines().toList());
        if (!result.reason().equals(Judge.DIFFERS)) {
            result.reason().lines().forEach(lines::add);
        }
        FirstDifference.in(result).ifPresent(difference -> lines.addAll(difference.lines()));
        lines.addAll(exceptions(result));
        lines.add("Rerun: " + rerun);
        return lines;
    }

    public static List<String> exceptions(Result result) {
        return result.remarks().exceptions().stream()
                .flatMap(exception -> ("The container threw " + exception).lines())
                .toList();
    }

    /** What the witnesses were in this run, and Spring's names for the calls in which the traces differ. */
    public static List<String> legend(Result result) {
        Map<String, String> meanings = new LinkedHashMap<>();
        result.comparison().stream()
                .flatMap(traces ->
                        DiffUtils.diff(
                                traces.expected().lines(), traces.actual().lines())
                                .getDeltas()
                                .stream())
                .flatMap(delta ->
                        Stream.concat(delta.getSource().getLines().stream(), delta.getTarget().getLines().stream()))
                .flatMap(line -> FirstDifference.methodIn(line).stream())
                .forEach(word -> meanings.put(word, SpringTerms.ofWord(word)));
        for (Witness witness : result.remarks().witnesses()) {
            String word = switch (witness.kind()) {
                case ANY -> "injection";
                case DEFINED -> "a BeanPostProcessor";
                case ANY_INIT, ANY_DESTROY, ANY_AWARE -> Words.of(witness.kind());
            };
            meanings.put(word, SpringTerms.ofWord(witness.choice()));
        }
        meanings.entrySet().removeIf(meaning -> meaning.getKey().equals(meaning.getValue()));
        return meanings.entrySet().stream()
                .map(meaning -> "Here " + meaning.getKey() + " is " + meaning.getValue() + ".")
                .toList();
    }

    /** A runaway container repeats itself, and the first few rounds say it all. */
    private static Trace beginningOf(Trace actual, Trace expected) {
        int shown = expected.lines().size() + CONTEXT_LINES;
        int cut = actual.lines().size() - shown;
        return cut <= 1
                ? actual
                : new Trace(
                        Stream.concat(actual.lines().stream().limit(shown), Stream.of("... and " + cut + " more lines"))
                                .toList());
    }

    public static List<String> about(Rule rule) {
        List<String> lines = new ArrayList<>(rule.statement().lines().toList());
        lines.add("Source (" + kindOf(rule) + "): " + rule.source());
        rule.conflict().ifPresent(text -> lines.add("Conflict with the documentation: " + text));
        rule.note().ifPresent(text -> lines.add("Note: " + text));
        return lines;
    }

    /** The basis, and the rank unless it is ordinary. */
    public static String kindOf(Rule rule) {
        return Words.of(rule.basis()) + (rule.rank() == Rule.Rank.ORDINARY ? "" : ", " + Words.of(rule.rank()));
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
