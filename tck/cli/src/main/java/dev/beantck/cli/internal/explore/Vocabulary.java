package dev.beantck.cli.internal.explore;

import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The words that both targets support: hooks, verbs, keys, kinds of injection, makers, services, options and ways of
 * tracing. It finds them out by offering the targets a scenario for each word.
 */
final class Vocabulary {
    static final Vocabulary WHOLE = new Vocabulary(Set.of(), Level.FULL);

    private static final String SUBJECT = "a";
    private static final String OTHER = "b";

    private final Set<Enum<?>> lacking;

    private final Level level;

    private Vocabulary(Set<Enum<?>> lacking, Level level) {
        this.level = level;
        this.lacking = lacking;
    }

    static Vocabulary sharedBy(Pair targets, Level level) {
        Map<Enum<?>, Scenario> samples = samples();

        Set<Enum<?>> lacking = new HashSet<>(level == Level.ORDINARY ? Ordinary.LEFT_OUT : Set.of());
        for (Side side : List.of(targets.left(), targets.right())) {
            Iterator<Boolean> answers =
                    side.supports(List.copyOf(samples.values())).iterator();
            samples.keySet().stream().filter(word -> !answers.next()).forEach(lacking::add);
        }
        return new Vocabulary(lacking, level);
    }

    /** The sketch, without what the level leaves out. */
    Scenario finish(Sketch sketch) {
        if (level == Level.ORDINARY) {
            Ordinary.restrict(sketch);
        }
        return sketch.toScenario();
    }

    boolean has(Enum<?> word) {
        return !lacking.contains(word);
    }

    <W extends Enum<?>> List<W> among(Collection<W> words) {
        return words.stream().filter(this::has).toList();
    }

    static Map<Enum<?>, Scenario> samples() {
        Map<Enum<?>, Scenario> samples = new LinkedHashMap<>();
        sample(samples, EnumSet.complementOf(EnumSet.of(Hook.CREATE)), Vocabulary::useHook);
        sample(samples, EnumSet.allOf(Verb.class), Vocabulary::useVerb);
        sample(samples, EnumSet.range(Key.LAZY, Key.INVALID), Vocabulary::useKey);
        sample(samples, List.of(Key.IN_PARENT), Vocabulary::useKey);
        sample(samples, EnumSet.allOf(Maker.class), Vocabulary::useMaker);
        sample(
                samples,
                EnumSet.allOf(Via.class),
                (via, sketch) -> subject(sketch).needs.add(Need.of(via, OTHER)));
        sample(
                samples,
                EnumSet.allOf(Service.class),
                (service, sketch) -> subject(sketch).set(Key.IS, service));
        sample(samples, Scenario.OPTIONS, (option, sketch) -> sketch.options.add(option));
        sample(samples, EnumSet.allOf(Scenario.Tracing.class), (way, sketch) -> sketch.tracing.add(way));
        sample(
                samples,
                List.of(Feature.PROTOTYPES),
                (scope, sketch) -> subject(sketch).set(Key.SCOPE, "prototype"));
        sample(
                samples,
                List.of(Feature.CUSTOM_SCOPES),
                (scope, sketch) -> subject(sketch).set(Key.SCOPE, "custom"));
        return samples;
    }

    private static <W extends Enum<?>> void sample(
            Map<Enum<?>, Scenario> samples, Collection<W> words, BiConsumer<W, Sketch> use) {
        for (W word : words) {
            Sketch sketch = new Sketch();
            sketch.add(new Draft(SUBJECT));
            sketch.add(new Draft(OTHER));
            sketch.steps.add(Action.of(Verb.GET, OTHER));
            use.accept(word, sketch);
            samples.put(word, sketch.toScenario());
        }
    }

    private static void useHook(Hook hook, Sketch sketch) {
        if (Hooks.RANKS.contains(hook)) {
            subject(sketch).set(Key.valueOf(hook.name()), "1");
        } else if (Hooks.OF_FACTORY_BEANS.contains(hook)) {
            subject(sketch).hook(hook).set(Key.PRODUCT, OTHER);
        } else {
            subject(sketch).hook(hook);
        }
    }

    private static void useVerb(Verb verb, Sketch sketch) {
        if (verb.feature().isEmpty()) {
            return;
        }
        switch (verb) {
            case ADD_PROCESSOR -> subject(sketch).hook(Hook.AFTER_INIT);
            case ADD_FACTORY_PROCESSOR -> subject(sketch).hook(Hook.PROCESS_FACTORY);
            case ADD_LISTENER -> subject(sketch).hook(Hook.ON_EVENT);
            default -> {}
        }
        Action action = verb == Verb.EDIT
                ? Action.of(verb, SUBJECT, "scope", "singleton")
                : Action.of(
                        verb,
                        Collections.nCopies(verb.operands().size(), SUBJECT).toArray(String[]::new));
        Hook hook = verb.hooks().contains(Hook.WORK) ? Hook.WORK : Hook.PROPERTIES;
        subject(sketch).callbacks.add(Callback.of(hook, List.of(action)));
    }

    private static void useKey(Key key, Sketch sketch) {
        List<String> choices = key.operand().choices();
        subject(sketch).set(key, key.operand() == Operand.NAME ? "name" : choices.isEmpty() ? OTHER : choices.get(0));
    }

    private static void useMaker(Maker maker, Sketch sketch) {
        subject(sketch).set(Key.MADE_BY, maker);
        if (maker.hasOwner()) {
            subject(sketch).set(Key.OWNER, OTHER);
        }
    }

    private static Draft subject(Sketch sketch) {
        return sketch.beans.get(0);
    }
}
