package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.cli.internal.explore.draft.Validity;
import dev.beantck.cli.internal.explore.shrink.Reductions;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Options;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Topic;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes valid scenarios from nothing but the vocabulary, or by varying given ones. It knows no release. */
public final class Generator {
    /** Each brings classes of its own, so one generator varies only so many. */
    private static final int ORIGINALS = 100;

    private final Dice dice;
    private final Vocabulary words;
    private final BeanPool pool;
    private final List<Scenario> originals;

    /** With originals, every other scenario is a variation of one. */
    public Generator(Dice dice, Vocabulary words, List<Scenario> originals) {
        this.dice = dice;
        this.words = words;
        this.pool = new BeanPool(dice, words);
        this.originals = dice.shuffled(originals).stream().limit(ORIGINALS).toList();
    }

    public static boolean canVary(Scenario original) {
        return !original.beans().isEmpty() && Validity.holds(original);
    }

    public Scenario next() {
        while (true) {
            Theme theme = Theme.draw(dice, words);
            ScenarioDraft draft = !originals.isEmpty() && dice.percent(50) ? variation(theme) : fromScratch(theme);
            Scenario scenario = words.finish(draft);
            if (Validity.waitsForStops(scenario) && !draft.options.contains(Feature.SHORT_STOP_TIMEOUT)) {
                draft.options.add(Feature.SHORT_STOP_TIMEOUT);
                scenario = draft.toScenario();
            }
            if (Validity.holds(scenario)) {
                return scenario;
            }
        }
    }

    private ScenarioDraft fromScratch(Theme theme) {
        ScenarioDraft draft = new ScenarioDraft();
        addBeans(theme, draft);
        List<BeanDraft> shuffled = dice.shuffled(draft.beans);
        draft.beans.clear();
        draft.beans.addAll(shuffled);
        chooseContainer(draft);
        RandomSettings settings = new RandomSettings(dice, words, draft);
        settings.loosenProperties(dice.percent(12) ? 50 : 0);
        theme.keys().forEach(settings::spread);
        observe(draft);
        RandomActions actions = new RandomActions(dice, words, draft);
        theme.actions().forEach(actions::plant);
        if (theme.isAbout(Topic.RETRIES) && words.has(Key.LAZY)) {
            actions.plantFailureToRetry();
        }
        new RandomSteps(dice, words, draft).write(theme.steps());
        return draft;
    }

    private ScenarioDraft variation(Theme theme) {
        ScenarioDraft draft = new ScenarioDraft(dice.oneOf(originals));
        if (dice.percent(30)) {
            dice.oneOf(Reductions.removals(draft.toScenario())).accept(draft);
        }
        if (draft.beans.stream().allMatch(bean -> bean.toBean().maker().isBeanMethod())) {
            return draft;
        }
        if (theme.isAbout(Topic.PROCESSORS) && draft.find("p").isEmpty()) {
            dice.anyOf(words.among(Hooks.OF_PROCESSORS.all()))
                    .ifPresent(hook -> draft.add(new BeanDraft("p").hook(hook)));
        }
        theme.keys().stream().limit(1).forEach(new RandomSettings(dice, words, draft)::spread);
        RandomActions actions = new RandomActions(dice, words, draft);
        theme.actions().forEach(actions::plant);
        for (Verb verb : theme.steps()) {
            actions.command(verb).ifPresent(step -> draft.steps.add(dice.between(0, draft.steps.size()), step));
        }
        return draft;
    }

    private void addBeans(Theme theme, ScenarioDraft draft) {
        List<String> names = new ArrayList<>(GeneratedNames.ORDINARY.subList(0, dice.oneOf(1, 1, 2, 2, 2, 2, 2, 3)));
        if (theme.isAbout(Topic.FACTORY_BEANS) && words.has(Hook.GET_OBJECT)) {
            names.set(names.size() - 1, GeneratedNames.FACTORY);
        }
        if (theme.isAbout(Topic.OWNERS) && words.has(Maker.INSTANCE_METHOD)) {
            names.set(0, GeneratedNames.OWNED);
        }
        names.forEach(name -> pool.add(name, theme.topics(), draft));
        if (names.contains(GeneratedNames.FACTORY) && dice.percent(15)) {
            draft.add(new BeanDraft(GeneratedNames.RIVAL).set(Key.PRODUCT, GeneratedNames.PRODUCT));
        }
        if (theme.isAbout(Topic.PROCESSORS) || theme.actions().contains(Verb.WRAP)) {
            List<Hook> hooks = List.of(
                    dice.oneOf(Hook.BEFORE_INIT, Hook.AFTER_INIT, Hook.AFTER_INIT),
                    dice.oneOf(Hooks.OF_PROCESSORS.all()),
                    dice.oneOf(Hooks.OF_PROCESSORS.all()));
            addAlike(GeneratedNames.PROCESSORS.subList(0, dice.oneOf(1, 1, 1, 1, 2, 2, 3)), hooks, draft);
        }
        if (theme.isAbout(Topic.FACTORY_PROCESSORS)) {
            List<Hook> hooks = Hooks.OF_FACTORY_PROCESSORS.all();
            addAlike(GeneratedNames.FACTORY_PROCESSORS.subList(0, dice.oneOf(1, 1, 2, 3, 3)), hooks, draft);
        }
        if (theme.isAbout(Topic.SERVICES)) {
            addService(draft);
        }
    }

    /** Processors that mostly share their hooks and their kind of rank, so that their order shows. */
    private void addAlike(List<String> names, List<Hook> hooks, ScenarioDraft draft) {
        List<Hook> supported = words.among(hooks);
        List<Hook> ranks = words.among(List.of(Hook.ORDER, Hook.ORDER, Hook.PRIORITY_ORDER));
        Optional<Hook> usualRank = dice.anyOf(ranks).filter(rank -> dice.percent(names.size() > 1 ? 70 : 20));
        for (String name : supported.isEmpty() ? List.<String>of() : names) {
            pool.add(name, Set.of(), draft);
            BeanDraft processor = draft.find(name).orElseThrow();
            supported.stream().filter(hook -> dice.percent(65)).forEach(processor::hook);
            if (supported.stream().noneMatch(processor::has)) {
                processor.hook(supported.get(0));
            }
            Optional<Hook> rank =
                    dice.percent(80) ? usualRank : dice.anyOf(ranks).filter(any -> dice.percent(50));
            if (!processor.has(Key.ORDER) && !processor.has(Key.PRIORITY_ORDER)) {
                rank.ifPresent(hook -> processor.set(Key.of(hook), "0"));
            }
        }
    }

    private void addService(ScenarioDraft draft) {
        Service service = dice.percent(70) ? Service.AUTO_PROXY_CREATOR : dice.oneOf(Service.values());
        if (words.has(service)) {
            BeanDraft bean = new BeanDraft(GeneratedNames.nameOf(service)).set(Key.IS, service);
            if (service == Service.AUTO_PROXY_CREATOR) {
                bean.settings.put(Key.WATCHES, new RandomSettings(dice, words, draft).someNames());
            }
            if (service == Service.MESSAGE_SOURCE && words.has(Hook.SET_PARENT_MESSAGES) && dice.percent(50)) {
                bean.hook(Hook.SET_PARENT_MESSAGES);
            }
            draft.add(bean);
        }
    }

    private void chooseContainer(ScenarioDraft draft) {
        for (int i = dice.oneOf(0, 0, 0, 0, 0, 1, 1, 2); i > 0; i--) {
            Feature option = dice.oneOf(Options.ALL);
            if (words.has(option) && !draft.options.contains(option)) {
                draft.options.add(option);
            }
        }
        for (Scenario.Tracing way : words.among(List.of(Scenario.Tracing.CAUSES, Scenario.Tracing.WARNINGS))) {
            if (dice.percent(10)) {
                draft.tracing.add(way);
            }
        }
    }

    /** Lists the hooks that every class has anyway, and draws the ranks anew. */
    private void observe(ScenarioDraft draft) {
        boolean constructors = dice.percent(60);
        boolean setters = dice.percent(40) && words.has(Hook.SETTER);
        for (BeanDraft bean : draft.beans) {
            if (constructors) {
                bean.hook(Hook.CONSTRUCTOR);
            }
            if (constructors && bean.has(Key.MADE_BY)) {
                bean.hook(Hook.CREATE);
            }
            if (constructors && bean.has(Key.PRODUCT)) {
                bean.hook(Hook.GET_OBJECT);
            }
            if (setters && !bean.needs.isEmpty()) {
                bean.hook(Hook.SETTER);
            }
            if (dice.percent(3)) {
                bean.hook(Hook.WORK);
            }
            for (Key rank : List.of(Key.ORDER, Key.PRIORITY_ORDER, Key.PHASE)) {
                bean.settings.replace(rank, List.of(String.valueOf(dice.between(-1, 3))));
            }
        }
    }
}
