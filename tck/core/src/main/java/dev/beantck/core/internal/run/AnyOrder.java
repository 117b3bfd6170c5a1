package dev.beantck.core.internal.run;

import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.List;

/** Sorts the calls within each step, each with what is nested under it, so that their order pins nothing. */
final class AnyOrder {
    private AnyOrder() {}

    static Trace sorted(Trace trace) {
        List<String> lines = new ArrayList<>();
        List<String> calls = new ArrayList<>();
        List<String> results = new ArrayList<>();
        for (String line : trace.lines()) {
            if (!line.startsWith(Trace.INDENT)) {
                flush(calls, results, lines);
                lines.add(line);
            } else if (line.startsWith(Trace.INDENT.repeat(2)) && !calls.isEmpty()) {
                calls.add(calls.remove(calls.size() - 1) + "\n" + line);
            } else {
                (isResult(line.strip()) ? results : calls).add(line);
            }
        }
        flush(calls, results, lines);
        return new Trace(lines);
    }

    private static boolean isResult(String line) {
        return line.startsWith(Commands.GIVES) || line.startsWith(Failures.FAILS) || line.startsWith("~ ");
    }

    private static void flush(List<String> calls, List<String> results, List<String> lines) {
        calls.stream().sorted().flatMap(String::lines).forEach(lines::add);
        lines.addAll(results);
        calls.clear();
        results.clear();
    }
}
