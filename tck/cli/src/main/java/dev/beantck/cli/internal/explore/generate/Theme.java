package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Topic;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The small part of the vocabulary that one scenario draws from. Scenarios that each use few words, often, meet rare
 * combinations sooner than scenarios that all use every word, and a common difference leaves many of them alone.
 */
record Theme(Set<Topic> topics, List<Verb> actions, List<Verb> steps, List<Key> keys) {

    private static final List<Verb> VERBS = List.of(Verb.values());
    private static final List<Verb> COMMANDS =
            VERBS.stream().filter(Verb::isCommand).toList();
    private static final List<Key> KEYS =
            Stream.of(Key.values()).filter(key -> key.kind() != Key.Kind.CLASS).toList();

    static Theme draw(Dice dice, Vocabulary words) {
        Set<Topic> topics = someTopics(dice);
        List<Verb> related = topics.stream()
                .flatMap(topic -> words.drawnFor(topic, Verb.class).stream())
                .filter(Verb::isCommand)
                .toList();
        List<Verb> verbs = words.drawnFor(Trait.STAPLE, Verb.class);
        List<Key> staples = words.drawnFor(Trait.STAPLE, Key.class);
        List<Verb> actions = draw(dice, words, dice.oneOf(0, 1, 1, 1, 1, 2, 2, 3), verbs, verbs, VERBS);
        List<Verb> steps = draw(dice, words, dice.between(0, 3), COMMANDS, related);
        List<Key> keys = draw(dice, words, dice.between(0, 3), staples, staples, KEYS);
        for (Topic topic : topics) {
            dice.anyOf(words.drawnFor(topic, Verb.class))
                    .filter(verb -> dice.percent(percentWithItsVerbs(topic)))
                    .ifPresent(actions::add);
        }
        if (actions.stream().anyMatch(verb -> suitsOnly(verb, Hooks.OF_PROCESSORS))) {
            topics.add(Topic.PROCESSORS);
        }
        if (actions.stream().anyMatch(verb -> suitsOnly(verb, Hooks.SIGNALS))) {
            topics.add(Topic.LIFECYCLE);
        }
        return new Theme(topics, actions, steps, keys);
    }

    static Set<Topic> someTopics(Dice dice) {
        Set<Topic> topics = EnumSet.allOf(Topic.class);
        topics.removeIf(topic -> !dice.percent(topic.percent()));
        return topics;
    }

    boolean isAbout(Topic topic) {
        return topics.contains(topic);
    }

    /** Each word comes from one of the sources, all equally likely. */
    @SafeVarargs
    private static <W extends Enum<?>> List<W> draw(Dice dice, Vocabulary words, int count, List<W>... sources) {
        List<W> drawn = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            dice.anyOf(dice.oneOf(sources)).filter(words::has).ifPresent(drawn::add);
        }
        return drawn;
    }

    /** Factory processors are there to act, and the verbs of a common topic would be everywhere. */
    private static int percentWithItsVerbs(Topic topic) {
        return topic == Topic.FACTORY_PROCESSORS ? 70 : topic.percent() > 40 ? 5 : 25;
    }

    private static boolean suitsOnly(Verb verb, Hooks family) {
        return Stream.of(Hook.values()).filter(verb::suits).allMatch(family::contains);
    }
}
