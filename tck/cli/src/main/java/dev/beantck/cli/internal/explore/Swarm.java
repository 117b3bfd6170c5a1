package dev.beantck.cli.internal.explore;

import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The small part of the vocabulary that one scenario draws from. Scenarios that each use few words, often, meet rare
 * combinations sooner than scenarios that all use every word, and a common difference leaves many of them alone.
 */
record Swarm(Set<Topic> topics, List<Verb> actions, List<Verb> steps, List<Key> keys) {

    /** These wait for time to pass or start threads. */
    static final Set<Verb> TIMED =
            Set.of(Verb.SLEEP, Verb.FINISH_LATER, Verb.AWAIT, Verb.GET_ELSEWHERE, Verb.CLOSE_ELSEWHERE);

    private static final List<Verb> VERBS =
            Stream.of(Verb.values()).filter(verb -> !TIMED.contains(verb)).toList();
    private static final List<Verb> COMMANDS =
            VERBS.stream().filter(Verb::isCommand).toList();

    /** Failures, calls back into the container, null beans and stand-ins: what sets a run off its usual course. */
    private static final List<Verb> STAPLE_VERBS = List.of(
            Verb.THROW,
            Verb.THROW,
            Verb.THROW,
            Verb.GET,
            Verb.GET,
            Verb.GET,
            Verb.RETURN_NULL,
            Verb.RETURN_NULL,
            Verb.WRAP);

    private static final List<Key> STAPLE_KEYS =
            List.of(Key.LAZY, Key.LAZY, Key.SCOPE, Key.MADE_BY, Key.INIT_METHOD, Key.DESTROY_METHOD, Key.DEPENDS_ON);

    static Swarm draw(Dice dice, Vocabulary words) {
        Set<Topic> topics = Topic.some(dice);
        List<Verb> related =
                topics.stream().flatMap(topic -> verbsOf(topic).stream()).toList();
        List<Verb> actions = draw(dice, words, dice.oneOf(0, 1, 1, 1, 1, 2, 2, 3), STAPLE_VERBS, STAPLE_VERBS, VERBS);
        List<Verb> steps = draw(
                dice,
                words,
                dice.between(0, 3),
                COMMANDS,
                related.stream().filter(Verb::isCommand).toList());
        List<Key> keys = draw(dice, words, dice.between(0, 3), STAPLE_KEYS, STAPLE_KEYS, Settings.KEYS);
        for (Topic topic : topics) {
            dice.anyOf(words.among(verbsOf(topic)))
                    .filter(verb -> dice.percent(topic.percentOfItsVerbs()))
                    .ifPresent(actions::add);
        }
        if (actions.stream().anyMatch(verb -> Hooks.OF_PROCESSORS.containsAll(verb.hooks()))) {
            topics.add(Topic.PROCESSORS);
        }
        if (actions.contains(Verb.NEVER_FINISH)) {
            topics.add(Topic.LIFECYCLE);
        }
        return new Swarm(topics, actions, steps, keys);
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

    private static List<Verb> verbsOf(Topic topic) {
        return switch (topic) {
            case LIFECYCLE -> List.of(Verb.START_LIFECYCLE, Verb.STOP_LIFECYCLE, Verb.PAUSE, Verb.RESTART);
            case LISTENERS -> List.of(Verb.PUBLISH, Verb.PUBLISH, Verb.ADD_LISTENER);
            case FACTORY_PROCESSORS ->
                List.of(Verb.DEFINE, Verb.DEFINE, Verb.DEFINE, Verb.EDIT, Verb.ADD_FACTORY_PROCESSOR);
            case PROCESSORS -> List.of(Verb.GET, Verb.WRAP, Verb.SUBSTITUTE, Verb.RETURN_FALSE, Verb.ADD_PROCESSOR);
            case FACTORY_BEANS -> List.of(Verb.GET, Verb.GET_BY_TYPE, Verb.RETURN_FALSE, Verb.TYPE_OF);
            case DESTRUCTION -> List.of(Verb.DESTROY_SINGLETON);
            case INITIALIZATION -> List.of(Verb.REGISTER_SELF);
            default -> List.of();
        };
    }
}
