package dev.beantck.cli.internal.explore.compare;

import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.OrdinaryLevel;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Facts;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Options;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Scenario.Tracing;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The words that an exploration draws from: those of its level that both targets support. It finds that out by offering
 * them a scenario for each word, which is never run.
 */
public final class Vocabulary {
    private static final String SUBJECT = "a";
    private static final String OTHER = "b";

    private final Set<Enum<?>> lacking = new HashSet<>();
    private final Level level;

    /** Builds of Spring share its quirks, so between them every difference is a change. */
    private final boolean excusesQuirks;

    public Vocabulary(TargetPair targets, Level level) {
        this.level = level;
        this.excusesQuirks = level == Level.ORDINARY && !targets.areBuildsOfSpring();
        List<Enum<?>> words = all();
        List<Scenario> samples = words.stream().map(Vocabulary::sample).toList();
        for (Side side : List.of(targets.left(), targets.right())) {
            Iterator<Boolean> answers = side.supports(samples).iterator();
            words.stream().filter(word -> !answers.next()).forEach(lacking::add);
        }
        for (Enum<?> word : words) {
            if (Trait.TIMED.isOf(word)
                    || Trait.PARTICULAR.isOf(word)
                    || (level == Level.ORDINARY && Trait.UNUSUAL.isOf(word))) {
                lacking.add(word);
            }
        }
    }

    /** The draft, without what the level leaves out. */
    public Scenario finish(ScenarioDraft draft) {
        if (level == Level.ORDINARY) {
            OrdinaryLevel.restrict(draft);
        }
        return draft.toScenario();
    }

    /** Whether the level leaves the scenario out, although it has all its words. */
    public boolean avoidsAsQuirk(Scenario scenario) {
        return excusesQuirks && Quirks.couldShowIn(scenario);
    }

    /** At the ordinary level a failed step is a mistake in the configuration, and no application goes on after it. */
    public boolean showsDifference(Comparison comparison) {
        return comparison.differs() && !(excusesQuirks && comparison.agreesUpToAFailedStep());
    }

    public boolean has(Enum<?> word) {
        return !lacking.contains(word);
    }

    public <W extends Enum<?>> List<W> among(Collection<W> words) {
        return words.stream().filter(this::has).toList();
    }

    /** The words of one sort that list the topic or trait, each as often as it does. */
    public <W extends Enum<W>> List<W> drawnFor(Enum<?> fact, Class<W> sort) {
        return among(Facts.wordsWith(fact, sort));
    }

    private static List<Enum<?>> all() {
        List<Enum<?>> words = new ArrayList<>(Options.ALL);
        Collections.addAll(words, Feature.PROTOTYPES, Feature.CUSTOM_SCOPES);
        Stream.of(
                        Hook.values(),
                        Verb.values(),
                        Key.values(),
                        Via.values(),
                        Maker.values(),
                        Service.values(),
                        Tracing.values())
                .forEach(sort -> Collections.addAll(words, sort));
        return words;
    }

    private static Scenario sample(Enum<?> word) {
        ScenarioDraft draft = new ScenarioDraft();
        BeanDraft subject = draft.add(new BeanDraft(SUBJECT));
        draft.add(new BeanDraft(OTHER));
        draft.steps.add(Action.of(Verb.START));
        if (word instanceof Hook hook) {
            useHook(hook, subject);
        } else if (word instanceof Verb verb) {
            useVerb(verb, subject, draft.steps);
        } else if (word instanceof Key key) {
            useKey(key, subject);
        } else if (word instanceof Via via) {
            subject.needs.add(Need.of(via, OTHER));
        } else if (word instanceof Maker maker) {
            useMaker(maker, subject);
        } else if (word instanceof Service service) {
            subject.set(Key.IS, service);
        } else if (word instanceof Tracing way) {
            draft.tracing.add(way);
        } else {
            draft.options.add((Feature) word); // This is how a scenario asks for a feature.
        }
        return draft.toScenario();
    }

    private static void useHook(Hook hook, BeanDraft subject) {
        if (Hooks.RANKS.contains(hook)) {
            subject.set(Key.of(hook), "1");
        } else if (Hooks.OF_FACTORY_BEANS.contains(hook)) {
            subject.hook(hook).set(Key.PRODUCT, OTHER);
        } else if (hook != Hook.CREATE) {
            subject.hook(hook);
        }
    }

    private static void useVerb(Verb verb, BeanDraft subject, List<Action> steps) {
        if (Facts.of(verb).all(Feature.class).isEmpty()) {
            return;
        }
        Action action = verb == Verb.EDIT
                ? Action.of(verb, SUBJECT, "scope", "singleton")
                : Action.of(
                        verb,
                        Collections.nCopies(verb.operands().size(), SUBJECT).toArray(String[]::new));
        if (verb.isCommand()) {
            steps.add(action);
        } else {
            subject.callbacks.add(
                    Callback.of(verb.suits(Hook.WORK) ? Hook.WORK : verb.hooks().get(0), List.of(action)));
        }
    }

    private static void useKey(Key key, BeanDraft subject) {
        List<String> choices = key.operand().choices();
        subject.set(key, key.operand().refers() ? OTHER : choices.isEmpty() ? "1" : choices.get(0));
    }

    private static void useMaker(Maker maker, BeanDraft subject) {
        subject.set(Key.MADE_BY, maker);
        if (maker.hasOwner()) {
            subject.set(Key.OWNER, OTHER);
        }
    }
}
