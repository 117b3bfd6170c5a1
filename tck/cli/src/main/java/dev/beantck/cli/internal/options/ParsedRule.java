package dev.beantck.cli.internal.options;

import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;

/** A rule as read from its file. */
public record ParsedRule(RuleFile file, Rule rule) {

    public static List<Scenario> scenarios(List<ParsedRule> entries) {
        return entries.stream().map(entry -> entry.rule.scenario()).toList();
    }
}
