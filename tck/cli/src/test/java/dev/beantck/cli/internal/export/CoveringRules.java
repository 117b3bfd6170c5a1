package dev.beantck.cli.internal.export;

import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Picks rules so that every word of the format that any rule uses is used by one of those picked. */
final class CoveringRules {
    private CoveringRules() {}

    static List<Rule> of(List<Rule> rules) {
        Set<String> covered = new HashSet<>();
        List<Rule> picked = new ArrayList<>();
        for (Rule rule : rules) {
            if (covered.addAll(wordsOf(rule.scenario()))) {
                picked.add(rule);
            }
        }
        return picked;
    }

    /** Each with its kind, as {@code start} is both a hook and a verb. */
    private static Set<String> wordsOf(Scenario scenario) {
        Set<String> words = new HashSet<>();
        scenario.options().forEach(option -> words.add("container " + option));
        scenario.tracing().forEach(way -> words.add("trace " + way));
        scenario.leeway().witnesses().forEach(witness -> words.add("witness " + witness.kind()));
        words.add("peers " + scenario.leeway().peers().isEmpty());
        words.add("unrelated " + scenario.leeway().unrelated().isEmpty());
        scenario.steps().forEach(step -> words.addAll(wordsOf(step, "step ")));
        for (Bean bean : scenario.beans()) {
            bean.settings().forEach((key, values) -> words.add("key " + key + chosen(values, key.operand())));
            for (Need need : bean.needs()) {
                words.add("need " + need.via());
                words.add("need in superclass " + need.inSuperclass());
            }
            for (Callback callback : bean.callbacks()) {
                callback.hooks().forEach(hook -> words.add("hook " + hook));
                words.add("method " + callback.visibility());
                words.add("method in superclass " + callback.inSuperclass());
                callback.actions().forEach(action -> words.addAll(wordsOf(action, "action ")));
            }
        }
        return words;
    }

    private static List<String> wordsOf(Action action, String place) {
        return List.of(
                place
                        + action.verb()
                        + action.verb().operands().stream()
                                .map(kind -> chosen(action.operands(), kind))
                                .toList(),
                place + "try " + action.caught(),
                place + "parent " + action.onParent(),
                place + "for " + action.onlyFor().isPresent(),
                place + "once " + action.once());
    }

    /** Names are no words of the format. */
    private static List<String> chosen(List<String> values, Operand kind) {
        return values.stream().filter(kind.choices()::contains).toList();
    }
}
