package dev.beantck.core.docs;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.beantck.fixtures.internal.catalogue.ApprovedTraces;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The differences between the approved traces of neighbouring lines, newest first. */
final class ChangesPage {
    private static final int CONTEXT_LINES = 2;
    private static final int DIFF_HEADER_LINES = 3;

    private record Change(Rule rule, Trace before, Trace after) {
        boolean isInDetailsOnly() {
            return before.keepingOnly(Set.of()).equals(after.keepingOnly(Set.of()));
        }
    }

    private record Upgrade(Profile from, Profile to, List<Change> changes) {
        String title() {
            return from.line() + " to " + to.line();
        }

        List<Change> changes(boolean inDetailsOnly) {
            return changes.stream()
                    .filter(change -> change.isInDetailsOnly() == inDetailsOnly)
                    .toList();
        }
    }

    private ChangesPage() {}

    static String of(Catalogue catalogue) {
        List<Upgrade> upgrades = upgrades(catalogue);
        Markdown page = new Markdown("What changed between Spring lines");
        page.block("""
                Each section compares the approved traces of two neighbouring lines: `-` is the older and `+` the newer.
                A statement describes the newest line, so in older sections read the diff for what held then.
                [Rule files](rule-format.md#traces) explains the notation.

                A line is recorded from one pinned release. A change that came and went between two pinned releases is not
                here, nor is an API that the older line lacks. For your own releases, run
                `tck/beantck diff spring:A spring:B`; `bisect` names the release that brought a change.
                """);
        page.table(
                List.of(
                        "Lines",
                        "Releases compared",
                        "Rules with other calls or results",
                        "Rules with other exception types or warnings only"),
                upgrades.stream().map(ChangesPage::summary).toList());
        upgrades.forEach(upgrade -> section(upgrade, page));
        return page.toString();
    }

    private static List<Upgrade> upgrades(Catalogue catalogue) {
        List<Upgrade> upgrades = new ArrayList<>();
        Profile[] lines = Profile.values();
        for (int i = lines.length - 1; i > 0; i--) {
            upgrades.add(new Upgrade(lines[i - 1], lines[i], new ArrayList<>()));
        }
        for (RuleFile file : catalogue.files()) {
            ApprovedTraces traces = file.approved();
            for (Upgrade upgrade : upgrades) {
                if (!traces.of(upgrade.from).equals(traces.of(upgrade.to))) {
                    upgrade.changes.add(new Change(
                            file.read(),
                            traces.of(upgrade.from).orElseThrow(),
                            traces.of(upgrade.to).orElseThrow()));
                }
            }
        }
        return upgrades;
    }

    private static List<String> summary(Upgrade upgrade) {
        return List.of(
                "[" + upgrade.title() + "](#" + upgrade.title().replace(".", "").replace(' ', '-') + ")",
                upgrade.from.pinnedRelease() + ", " + upgrade.to.pinnedRelease(),
                String.valueOf(upgrade.changes(false).size()),
                String.valueOf(upgrade.changes(true).size()));
    }

    private static void section(Upgrade upgrade, Markdown page) {
        page.block("## " + upgrade.title());
        if (upgrade.changes.isEmpty()) {
            page.block("No approved trace differs.");
        }
        for (Change change : upgrade.changes(false)) {
            page.block(Markdown.link(change.rule, change.rule.id()) + ": " + Markdown.text(change.rule.statement()));
            page.block("```diff\n" + String.join("\n", diff(change, CONTEXT_LINES)) + "\n```");
        }
        if (!upgrade.changes(true).isEmpty()) {
            page.block("In these rules only an exception type or a logged warning changed.");
            page.table(
                    List.of("Rule", "Only in " + upgrade.from.line(), "Only in " + upgrade.to.line()),
                    upgrade.changes(true).stream()
                            .map(change -> List.of(
                                    Markdown.link(change.rule, change.rule.id()),
                                    details(change, "-"),
                                    details(change, "+")))
                            .toList());
        }
    }

    private static String details(Change change, String sign) {
        return diff(change, 0).stream()
                .filter(line -> line.startsWith(sign))
                .map(line -> Markdown.text(line.substring(line.indexOf("~ ") + 2)))
                .collect(Collectors.joining("<br>"));
    }

    private static List<String> diff(Change change, int context) {
        List<String> before = change.before.lines();
        return UnifiedDiffUtils.generateUnifiedDiff(
                        "", "", before, DiffUtils.diff(before, change.after.lines()), context)
                .stream()
                .skip(DIFF_HEADER_LINES)
                .map(line -> line.startsWith("@@") ? " ..." : line)
                .toList();
    }
}
