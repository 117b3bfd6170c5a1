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
            ScenarioDraft sketch = !originals.isEmpty() && dice.percent(50) ? variation(theme) : fromScratch(theme);
            Scenario scenario = words.finish(sketch);
            if (Validity.waitsForStops(scenario) && !sketch.options.contains(Feature.SHORT_STOP_TIMEOUT)) {
                sketch.options.add(Feature.SHORT_STOP_TIMEOUT);
                scenario = sketch.toScenario();
            }
            if (Validity.holds(scenario)) {
                return scenario;
            }
        }
    }

    private ScenarioDraft fromScratch(Theme theme) {
        ScenarioDraft sketch = new ScenarioDraft();
        addBeans(theme, sketch);
        List<BeanDraft> shuffled = dice.shuffled(sketch.beans);
        sketch.beans.clear();
        sketch.beans.addAll(shuffled);
        chooseContainer(sketch);
        RandomSettings settings = new RandomSettings(dice, words, sketch);
        settings.loosenProperties(dice.percent(12) ? 50 : 0);
        theme.keys().forEach(settings::spread);
        observe(sketch);
        RandomActions script = new RandomActions(dice, words, sketch);
        theme.actions().forEach(script::plant);
        if (theme.isAbout(Topic.RETRIES) && words.has(Key.LAZY)) {
            script.plantFailureToRetry();
        }
        new RandomSteps(dice, words, sketch, script).write(theme.steps());
        return sketch;
    }

    private ScenarioDraft variation(Theme theme) {
        ScenarioDraft sketch = new ScenarioDraft(dice.oneOf(originals));
        if (dice.percent(30)) {
            dice.oneOf(Reductions.removals(sketch.toScenario())).accept(sketch);
        }
        if (sketch.beans.stream().allMatch(bean -> bean.toBean().maker().isBeanMethod())) {
            return sketch;
        }
        if (theme.isAbout(Topic.PROCESSORS) && sketch.find("p").isEmpty()) {
            dice.anyOf(words.among(Hooks.OF_PROCESSORS.all()))
                    .ifPresent(hook -> sketch.add(new BeanDraft("p").hook(hook)));
        }
        theme.keys().stream().limit(1).forEach(new RandomSettings(dice, words, sketch)::spread);
        RandomActions script = new RandomActions(dice, words, sketch);
        theme.actions().forEach(script::plant);
        for (Verb verb : theme.steps()) {
            script.command(verb).ifPresent(step -> sketch.steps.add(dice.between(0, sketch.steps.size()), step));
        }
        return sketch;
    }

    private void addBeans(Theme theme, ScenarioDraft sketch) {
        List<String> names = new ArrayList<>(GeneratedNames.ORDINARY.subList(0, dice.oneOf(1, 1, 2, 2, 2, 2, 2, 3)));
        if (theme.isAbout(Topic.FACTORY_BEANS) && words.has(Hook.GET_OBJECT)) {
            names.set(names.size() - 1, GeneratedNames.FACTORY);
        }
        if (theme.isAbout(Topic.OWNERS) && words.has(Maker.INSTANCE_METHOD)) {
            names.set(0, GeneratedNames.OWNED);
        }
        names.forEach(name -> pool.add(name, theme.topics(), sketch));
        if (names.contains(GeneratedNames.FACTORY) && dice.percent(15)) {
            sketch.add(new BeanDraft(GeneratedNames.RIVAL).set(Key.PRODUCT, GeneratedNames.PRODUCT));
        }
        if (theme.isAbout(Topic.PROCESSORS) || theme.actions().contains(Verb.WRAP)) {
            List<Hook> hooks = List.of(
                    dice.oneOf(Hook.BEFORE_INIT, Hook.AFTER_INIT, Hook.AFTER_INIT),
                    dice.oneOf(Hooks.OF_PROCESSORS.all()),
                    dice.oneOf(Hooks.OF_PROCESSORS.all()));
            addAlike(GeneratedNames.PROCESSORS.subList(0, dice.oneOf(1, 1, 1, 1, 2, 2, 3)), hooks, sketch);
        }
        if (theme.isAbout(Topic.FACTORY_PROCESSORS)) {
            List<Hook> hooks = Hooks.OF_FACTORY_PROCESSORS.all();
            addAlike(GeneratedNames.FACTORY_PROCESSORS.subList(0, dice.oneOf(1, 1, 2, 3, 3)), hooks, sketch);
        }
        if (theme.isAbout(Topic.SERVICES)) {
            addService(sketch);
        }
    }

    /** Processors that mostly share their hooks and their kind of rank, so that their order shows. */
    private void addAlike(List<String> names, List<Hook> hooks, ScenarioDraft sketch) {
        List<Hook> supported = words.among(hooks);
        List<Hook> ranks = words.among(List.of(Hook.ORDER, Hook.ORDER, Hook.PRIORITY_ORDER));
        Optional<Hook> usualRank = dice.anyOf(ranks).filter(rank -> dice.percent(names.size() > 1 ? 70 : 20));
        for (String name : supported.isEmpty() ? List.<String>of() : names) {
            pool.add(name, Set.of(), sketch);
            BeanDraft processor = sketch.find(name).orElseThrow();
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

    private void addService(ScenarioDraft sketch) {
        Service service = dice.percent(70) ? Service.AUTO_PROXY_CREATOR : dice.oneOf(Service.values());
        if (words.has(service)) {
            BeanDraft bean = new BeanDraft(GeneratedNames.nameOf(service)).set(Key.IS, service);
            if (service == Service.AUTO_PROXY_CREATOR) {
                List<String> names = dice.shuffled(sketch.beans).stream()
                        .map(other -> other.name)
                        .toList();
                bean.settings.put(Key.WATCHES, names.subList(0, dice.between(1, names.size())));
            }
            if (service == Service.MESSAGE_SOURCE && words.has(Hook.SET_PARENT_MESSAGES) && dice.percent(50)) {
                bean.hook(Hook.SET_PARENT_MESSAGES);
            }
            sketch.add(bean);
        }
    }

    private void chooseContainer(ScenarioDraft sketch) {
        for (int i = dice.oneOf(0, 0, 0, 0, 0, 1, 1, 2); i > 0; i--) {
            Feature option = dice.oneOf(Options.ALL);
            if (words.has(option) && !sketch.options.contains(option)) {
                sketch.options.add(option);
            }
        }
        for (Scenario.Tracing way : words.among(List.of(Scenario.Tracing.CAUSES, Scenario.Tracing.WARNINGS))) {
            if (dice.percent(10)) {
                sketch.tracing.add(way);
            }
        }
    }

    /** Lists the hooks that every class has anyway, and draws the ranks anew. */
    private void observe(ScenarioDraft sketch) {
        boolean constructors = dice.percent(60);
        boolean setters = dice.percent(40) && words.has(Hook.SETTER);
        for (BeanDraft bean : sketch.beans) {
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
