package dev.beantck.cli.internal.explore.shrink;

import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What sets a scenario apart from a plain start, without saying where: its options, settings and actions. */
public record Ingredients(Set<Object> words) {

    public static Ingredients of(Scenario scenario) {
        List<Enum<?>> plain = new ArrayList<>(scenario.options());
        scenario.steps().forEach(step -> plain.add(step.verb()));
        scenario.beans().forEach(bean -> plain.addAll(bean.settings().keySet()));
        plain.removeIf(Trait.INCIDENTAL::isOf);
        Set<Object> words = new HashSet<>(plain);
        for (Bean bean : scenario.beans()) {
            for (Callback callback : bean.callbacks()) {
                callback.actions().forEach(action -> words.add(action.verb() + " in a hook"));
                if (callback.inSuperclass()) {
                    words.add("superclass");
                }
            }
            if (!bean.needs().isEmpty()) {
                words.add("needs");
            }
        }
        return new Ingredients(words);
    }

    public boolean areAllIn(Ingredients other) {
        return other.words.containsAll(words);
    }
}
