package dev.beantck.cli.internal.explore;

import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.Set;
import java.util.TreeSet;

/** What sets a scenario apart from a plain start, without saying where: its options, settings and actions. */
record Ingredients(Set<String> words) {
    private static final Set<Verb> EVERYDAY_STEPS = Set.of(Verb.START, Verb.GET, Verb.CLOSE);

    /** These mostly decide when a thing happens, and many other ways to that moment would do. */
    private static final Set<Key> CIRCUMSTANCES = Set.of(Key.WATCHES, Key.LAZY, Key.DEFINED, Key.OWNER);

    static Ingredients of(Scenario scenario) {
        Set<String> words = new TreeSet<>();
        scenario.options().stream()
                .filter(option -> option != Feature.SHORT_STOP_TIMEOUT)
                .forEach(option -> words.add(Words.of(option)));
        scenario.steps().stream()
                .filter(step -> !EVERYDAY_STEPS.contains(step.verb()))
                .forEach(step -> words.add(Words.of(step.verb())));
        for (Bean bean : scenario.beans()) {
            bean.settings().keySet().stream()
                    .filter(key -> !CIRCUMSTANCES.contains(key))
                    .forEach(key -> words.add(Words.of(key)));
            for (Callback callback : bean.callbacks()) {
                callback.actions().forEach(action -> words.add(Words.of(action.verb()) + " in a hook"));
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

    boolean areAllIn(Ingredients other) {
        return other.words.containsAll(words);
    }
}
