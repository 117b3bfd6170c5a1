package dev.beantck.core.docs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import java.util.List;
import java.util.TreeMap;

/** The rules that have a {@code conflict}. */
final class ConflictsPage {
    private ConflictsPage() {}

    static String of(Catalogue catalogue) {
        Markdown page = new Markdown("Where Spring departs from its documentation");
        page.block("""
                In each case below, Spring %s does one thing and its Javadoc or manual says another. The kit approves what
                Spring does, in an `observed` rule. A container that follows the text instead fails that rule at the full
                level and still passes `--level documented`.

                The traces are recorded from Spring. The readings of the documentation are model-labelled.
                """.formatted(Profile.newest().pinnedRelease()));
        catalogue.files().stream()
                .map(RuleFile::read)
                .filter(rule -> rule.conflict().isPresent())
                .collect(groupingBy(Rule::area, TreeMap::new, toList()))
                .forEach((area, rules) -> {
                    page.block("## " + area);
                    page.table(
                            List.of("Rule", "What Spring does", "What the documentation says"),
                            rules.stream().map(ConflictsPage::row).toList());
                });
        return page.toString();
    }

    private static List<String> row(Rule rule) {
        return List.of(
                Markdown.link(rule, rule.id().substring(rule.area().length() + 1)),
                Markdown.text(
                        rule.statement() + rule.note().map(note -> " " + note).orElse("")),
                Markdown.text(rule.conflict().orElseThrow()));
    }
}
