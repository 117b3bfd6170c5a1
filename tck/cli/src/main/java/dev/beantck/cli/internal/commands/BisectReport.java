package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.report.JsonReport;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.report.TextReport;
import dev.beantck.cli.internal.targets.Release;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Result;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a bisection found.
 *
 * @param listed the releases that the repositories list between the two ends
 * @param skipped why each of some releases could not be run
 */
record BisectReport(List<Bisection.Change> changes, List<Release> listed, Map<Release, String> skipped) {

    void show(Terminal terminal, Function<Bisection.Change, String> rerun) {
        for (Bisection.Change change : changes) {
            Result result = change.difference().about(change.rule());
            List<String> explanation = Explanation.of(
                    result, "spring:" + change.before(), "spring:" + change.after(), rerun.apply(change));
            new TextReport(terminal).explain("CHANGED " + change.rule().id(), explanation);
        }
        skipped.forEach((release, why) -> terminal.line(Terminal.Colour.YELLOW, "Skipped " + release + ": " + why));
        changes.forEach(change -> terminal.line(change.rule().id() + ": " + finding(change)));
        if (!changes.isEmpty()) {
            terminal.line("Fixes are backported and undone, so releases that were not run may hold further changes.");
        }
    }

    String json() {
        return JsonReport.document(json -> {
            json.writeArrayFieldStart("changes");
            for (Bisection.Change change : changes) {
                json.writeStartObject();
                json.writeStringField("rule", change.rule().id());
                json.writeStringField("before", change.before().toString());
                json.writeStringField("after", change.after().toString());
                JsonReport.texts(json, "notRun", notRun(change));
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private String finding(Bisection.Change change) {
        List<String> notRun = notRun(change);
        return notRun.isEmpty()
                ? "changed in " + change.after() + ", against " + change.before()
                : "changed after " + change.before() + " and by " + change.after() + "; not run: "
                        + String.join(", ", notRun);
    }

    /** Includes patch numbers that a partial mirror, or an offline run, does not list. */
    private List<String> notRun(Bisection.Change change) {
        Release before = change.before();
        Release after = change.after();
        Set<Release> inside = new TreeSet<>(listed);
        int firstPatch = before.line().equals(after.line()) ? before.patch() : 0;
        IntStream.range(firstPatch, after.patch())
                .forEach(patch -> inside.add(new Release(after.major(), after.minor(), patch, "")));
        return inside.stream()
                .filter(release -> release.compareTo(before) > 0 && release.compareTo(after) < 0)
                .map(Release::toString)
                .toList();
    }
}
