package dev.beantck.core.docs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Every rule, by area. */
final class RulesPage {
    private RulesPage() {}

    static String of(Catalogue catalogue) {
        List<Rule> rules = catalogue.files().stream().map(RuleFile::read).toList();
        Map<String, List<Rule>> areas = rules.stream().collect(groupingBy(Rule::area, TreeMap::new, toList()));
        Markdown page = new Markdown("Rule reference");
        page.block("""
                Each statement describes the newest pinned Spring line; [older lines](spring-changes.md) may differ. A
                `documented` rule is a promise of the cited Javadoc or manual section. An `observed` rule is what the cited
                method does, and `--level documented` leaves it out. The split between the two is model-labelled. A conflict
                is an observed rule in which Spring [departs from its documentation](spring-conflicts.md).

                The essential rules, in bold, together tell the lifecycle. A quirk is an accident of Spring's, which
                `--level ordinary` leaves out. The ranks are model-labelled too.

                A rule's name links to its scenario. `tck/beantck explain RULE` prints that with the approved trace.
                """);
        List<List<String>> totals = new ArrayList<>();
        areas.forEach((area, members) -> totals.add(totals("[" + area + "](#" + area + ")", members)));
        totals.add(totals("All", rules));
        page.table(List.of("Area", "Rules", "Essential", "Quirks", "Documented", "Observed", "Conflicts"), totals);
        areas.forEach((area, members) -> {
            page.block("## " + area);
            page.table(
                    List.of("Rule", "Statement", "Basis"),
                    members.stream()
                            .sorted(Comparator.comparing(Rule::rank))
                            .map(RulesPage::row)
                            .toList());
        });
        return page.toString();
    }

    private static List<String> totals(String label, List<Rule> rules) {
        return List.of(
                label,
                String.valueOf(rules.size()),
                count(rules, rule -> rule.rank() == Rule.Rank.ESSENTIAL),
                count(rules, rule -> rule.rank() == Rule.Rank.QUIRK),
                count(rules, rule -> rule.basis() == Rule.Basis.DOCUMENTED),
                count(rules, rule -> rule.basis() == Rule.Basis.OBSERVED),
                count(rules, rule -> rule.conflict().isPresent()));
    }

    private static String count(List<Rule> rules, Predicate<Rule> kind) {
        return String.valueOf(rules.stream().filter(kind).count());
    }

    private static List<String> row(Rule rule) {
        String link = Markdown.link(rule, rule.id().substring(rule.area().length() + 1));
        return List.of(
                rule.rank() == Rule.Rank.ESSENTIAL ? "**" + link + "**" : link,
                Markdown.text(rule.statement()
                                + rule.note().map(note -> " " + note).orElse("")) + "<br><sub>"
                        + Markdown.text(rule.source()) + "</sub>",
                Explanation.kindOf(rule) + (rule.conflict().isPresent() ? ", conflict" : ""));
    }
}
