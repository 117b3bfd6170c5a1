package dev.beantck.core.internal.recording;

import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts calls whose order a scenario leaves open into a fixed one, each with what is nested under it. */
public final class OpenOrder {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.-]+");

    private OpenOrder() {}

    public static Trace settled(Trace trace, Scenario scenario) {
        List<String> unrelated = scenario.leeway().unrelated();
        if (scenario.tracing().contains(Scenario.Tracing.ANY_ORDER)) {
            // Results stay behind the calls, in their own order.
            return sorted(
                    trace,
                    call -> true,
                    Comparator.comparing(OpenOrder::isResult).thenComparing(call -> isResult(call) ? "" : call));
        }
        return unrelated.isEmpty()
                ? trace
                : sorted(
                        trace,
                        call -> !isResult(call) && firstNamed(call, unrelated) >= 0,
                        Comparator.comparingInt(call -> firstNamed(call, unrelated)));
    }

    /** Sorts each unbroken run of movable calls within a step. */
    private static Trace sorted(Trace trace, Predicate<String> movable, Comparator<String> order) {
        List<String> calls = new ArrayList<>();
        for (String line : trace.lines()) {
            boolean nested = line.startsWith(Trace.INDENT.repeat(2))
                    && calls.get(calls.size() - 1).startsWith(Trace.INDENT);
            calls.add(nested ? calls.remove(calls.size() - 1) + "\n" + line : line);
        }
        int from = 0;
        for (int to = 0; to <= calls.size(); to++) {
            if (to == calls.size() || !calls.get(to).startsWith(Trace.INDENT) || !movable.test(calls.get(to))) {
                calls.subList(from, to).sort(order);
                from = to + 1;
            }
        }
        return new Trace(calls.stream().flatMap(String::lines).toList());
    }

    /** The index of the bean that the call's own line names first, or -1. A name may be followed by a method's. */
    private static int firstNamed(String call, List<String> beans) {
        return NAME.matcher(call.lines().findFirst().orElseThrow())
                .results()
                .map(MatchResult::group)
                .flatMap(word -> beans.stream().filter(bean -> word.equals(bean) || word.startsWith(bean + ".")))
                .findFirst()
                .map(beans::indexOf)
                .orElse(-1);
    }

    private static boolean isResult(String call) {
        String line = call.strip();
        return line.startsWith(Recorder.GIVES) || line.startsWith(Failures.FAILS) || line.startsWith("~ ");
    }
}
