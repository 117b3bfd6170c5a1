package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.options.ParsedRule;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.fixtures.internal.catalogue.ApprovedTraces;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What approving would make of one rule's traces.
 *
 * @param refusals why nothing may be written for this rule
 */
record Approval(ParsedRule entry, ApprovedTraces before, ApprovedTraces after, List<String> refusals) {

    static Approval of(ParsedRule entry, ApprovedTraces before, Map<Profile, Outcome> outcomes) {
        NavigableMap<Profile, Trace> recorded = new TreeMap<>();
        List<String> refusals = new ArrayList<>();
        outcomes.forEach((profile, outcome) -> {
            if (outcome instanceof Outcome.Traced traced) {
                recorded.put(profile, traced.trace());
            } else if (outcome instanceof Outcome.Died died) {
                refusals.add(TargetName.pinnedFor(profile) + " " + died.cause());
            } else if (outcome instanceof Outcome.Broken broken) {
                refusals.add("on " + TargetName.pinnedFor(profile) + ", " + broken.message());
            }
        });
        if (recorded.isEmpty() && refusals.isEmpty() && before.stored().isEmpty()) {
            refusals.add("none of these releases supports it");
        }
        if (recorded.isEmpty() || !refusals.isEmpty()) {
            return new Approval(entry, before, before, refusals);
        }
        return new Approval(entry, before, withUnsupportedFollowing(before.with(recorded), outcomes), refusals);
    }

    /** What the forms of a rule did on one release: the first one's outcome, if no other contradicts it. */
    static Outcome agreed(List<Scenario> forms, List<Outcome> outcomes) {
        List<Integer> supported = IntStream.range(0, forms.size())
                .filter(form -> !(outcomes.get(form) instanceof Outcome.Unsupported))
                .boxed()
                .toList();
        int first = supported.isEmpty() ? 0 : supported.get(0);
        for (int form : supported) {
            if (!(outcomes.get(form) instanceof Outcome.Traced traced)) {
                return outcomes.get(form);
            }
            List<String> diff = Explanation.diff(
                    Forms.nameOf(forms.get(first)),
                            ((Outcome.Traced) outcomes.get(first)).trace().keepingOnly(Set.of()),
                    Forms.nameOf(forms.get(form)), traced.trace().keepingOnly(Set.of()));
            if (!diff.isEmpty()) {
                return new Outcome.Broken("its forms give different traces; narrow the choices under 'witnesses':\n"
                        + String.join("\n", diff));
            }
        }
        return outcomes.get(first);
    }

    /** A line that cannot run the rule has no trace of its own, so it must not keep an outdated one. */
    private static ApprovedTraces withUnsupportedFollowing(ApprovedTraces traces, Map<Profile, Outcome> outcomes) {
        NavigableMap<Profile, Trace> supported = new TreeMap<>();
        for (Profile profile : Profile.values()) {
            if (!(outcomes.get(profile) instanceof Outcome.Unsupported)) {
                supported.put(profile, traces.of(profile).orElseThrow());
            }
        }
        return ApprovedTraces.NONE.with(supported);
    }

    boolean changes() {
        return !before.equals(after);
    }

    /** A diff for each group of lines that change alike. */
    List<String> diffs() {
        Map<List<Trace>, List<String>> linesByChange = new LinkedHashMap<>();
        for (Profile profile : Profile.values()) {
            Trace old = before.of(profile).orElse(new Trace(List.of()));
            linesByChange
                    .computeIfAbsent(List.of(old, after.of(profile).orElse(old)), change -> new ArrayList<>())
                    .add(profile.line());
        }
        List<String> diffs = new ArrayList<>();
        linesByChange.forEach((change, lines) -> diffs.addAll(
                Explanation.diff("approved", change.get(0), "new for " + String.join(", ", lines), change.get(1))));
        return diffs;
    }
}
