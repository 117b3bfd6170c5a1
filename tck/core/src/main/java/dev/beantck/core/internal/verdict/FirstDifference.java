package dev.beantck.core.internal.verdict;

import com.github.difflib.DiffUtils;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a container first departs from the approved trace.
 *
 * @param expected the first line that only the approved trace has there, if any
 * @param actual the same for the container's trace
 * @param moved whether the other trace has that line too, in another place
 */
public record FirstDifference(Optional<String> expected, Optional<String> actual, boolean moved) {
    private static final Pattern CALL = Pattern.compile(
            "(?!gives |returns |sees |~ )[^\\s(]+?(?:\\(.*?\\))?(?:#\\d+)?\\.(\\w+)(?:\\(.*\\))?(?: \\[.*])?");

    public static Optional<FirstDifference> in(Result result) {
        return result.comparison()
                .flatMap(traces ->
                        between(traces.expected().lines(), traces.actual().lines()));
    }

    private static Optional<FirstDifference> between(List<String> expected, List<String> actual) {
        return DiffUtils.diff(expected, actual).getDeltas().stream().findFirst().map(delta -> {
            Optional<String> lost = delta.getSource().getLines().stream().findFirst();
            Optional<String> gained = delta.getTarget().getLines().stream().findFirst();
            String line = lost.or(() -> gained).orElseThrow();
            return new FirstDifference(
                    lost.map(String::strip),
                    gained.map(String::strip),
                    Collections.frequency(expected, line) == Collections.frequency(actual, line));
        });
    }

    /** Without the names of beans, so that one fault reads alike in every rule that meets it. */
    public String inWords() {
        Optional<String> wanted = expected.map(FirstDifference::kindOf);
        Optional<String> got = actual.map(FirstDifference::kindOf);
        if (wanted.isEmpty() || got.isEmpty()) {
            return wanted.or(() -> got).orElseThrow()
                    + (moved ? " is out of order" : got.isEmpty() ? " is missing" : " is not expected");
        }
        return wanted.equals(got) ? wanted.get() + " differs" : got.get() + " in place of " + wanted.get();
    }

    /** The two lines as a diff has them. */
    public List<String> lines() {
        return Stream.concat(expected.map("- "::concat).stream(), actual.map("+ "::concat).stream())
                .toList();
    }

    /** The name of the method, if the line of a trace is a call. */
    static Optional<String> methodIn(String line) {
        Matcher call = CALL.matcher(line.strip());
        return call.matches() ? Optional.of(call.group(1)) : Optional.empty();
    }

    private static String kindOf(String line) {
        return methodIn(line)
                .map(method -> "a call of " + SpringTerms.ofWord(method))
                .orElseGet(() -> switch (line.split(" ", 2)[0]) {
                    case "gives" -> "the result of a lookup";
                    case "sees" -> "what a callback is given";
                    case "fails:" ->
                        line.contains("thrown by a bean") ? "a bean's exception" : "an exception of the container's";
                    default -> "'" + line + "'";
                });
    }
}
