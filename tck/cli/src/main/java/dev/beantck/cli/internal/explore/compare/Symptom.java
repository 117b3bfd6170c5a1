package dev.beantck.cli.internal.explore.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where two traces first part, without the names of beans: what the left has there, and what the right has. Either may
 * be empty.
 */
public record Symptom(String left, String right) {
    private static final String STOPPED = "no end";
    private static final Pattern CALL = Pattern.compile("(?!scope\\.|context\\.)[^.]*\\.([\\w.]+).*");
    private static final Pattern KIND_OF_OBJECT = Pattern.compile("\\b(null|wrapper|substitute|proxy|foreign|no)\\b");

    public static Symptom of(Comparison difference) {
        if (difference.left() instanceof Outcome.Died) {
            return new Symptom(STOPPED, "");
        }
        if (difference.right() instanceof Outcome.Died) {
            return new Symptom("", STOPPED);
        }
        return isInWarningsAndTypesOnly(difference)
                ? between(difference.leftTrace(), difference.rightTrace())
                : between(calls(difference.leftTrace()), calls(difference.rightTrace()));
    }

    /** Such lines count last, or a new warning would hide the calls that changed along with it. */
    public static boolean isInWarningsAndTypesOnly(Comparison difference) {
        return difference.hasBothTraces() && calls(difference.leftTrace()).equals(calls(difference.rightTrace()));
    }

    private static Trace calls(Trace trace) {
        return new Trace(trace.keepingOnly(Set.of()).lines().stream()
                .filter(line -> !line.strip().startsWith("logs "))
                .toList());
    }

    private static Symptom between(Trace left, Trace right) {
        AbstractDelta<String> first =
                DiffUtils.diff(left.lines(), right.lines()).getDeltas().get(0);
        String onLeft = kindOfFirst(first.getSource().getLines());
        String onRight = kindOfFirst(first.getTarget().getLines());
        if (isTrouble(onLeft) != isTrouble(onRight)) {
            // What the other target goes on to do instead is beside the point.
            return isTrouble(onLeft) ? new Symptom(onLeft, "") : new Symptom("", onRight);
        }
        return new Symptom(onLeft, onRight);
    }

    /** A few words for a file name. */
    public String slug() {
        String words = (left.equals(right) ? left : left + " " + right)
                .replaceAll("(exception|warning|fails)\\b[^~]*", "$1 ")
                .replaceAll("([a-z])([A-Z])", "$1 $2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z]+", " ");
        return words.strip().replace(' ', '-');
    }

    private static boolean isTrouble(String line) {
        return line.startsWith("~") || line.startsWith("fails") || line.startsWith("logs");
    }

    private static String kindOfFirst(List<String> lines) {
        if (lines.isEmpty()) {
            return "";
        }
        String line = lines.get(0).strip();
        if (isTrouble(line)) {
            return line;
        }
        Matcher call = CALL.matcher(line);
        if (call.matches()) {
            return call.group(1);
        }
        String verb = line.replaceFirst("[ (].*", "");
        Matcher kind = KIND_OF_OBJECT.matcher(line);
        return kind.find() ? verb + " " + kind.group() : verb;
    }
}
