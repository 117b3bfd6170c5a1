package dev.beantck.cli.internal.explore;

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
final class Generator {
    /** Each brings classes of its own, so one generator varies only so many. */
    private static final int ORIGINALS = 100;

    private final Dice dice;
    private final Vocabulary words;
    private final Palette palette;
    private final List<Scenario> originals;

    /** With originals, every other scenario is a variation of one. */
    Generator(Dice dice, Vocabulary words, List<Scenario> originals) {
        this.dice = dice;
        this.words = words;
        this.palette = new Palette(dice, words);
        this.originals = dice.shuffled(originals).stream().limit(ORIGINALS).toList();
    }

    static boolean canVary(Scenario original) {
        return !original.beans().isEmpty() && Validity.holds(original);
    }

    Scenario next() {
        while (true) {
            Swarm swarm = Swarm.draw(dice, words);
            Sketch sketch = !originals.isEmpty() && dice.percent(50) ? variation(swarm) : fromScratch(swarm);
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

    private Sketch fromScratch(Swarm swarm) {
        Sketch sketch = new Sketch();
        cast(swarm, sketch);
        List<Draft> shuffled = dice.shuffled(sketch.beans);
        sketch.beans.clear();
        sketch.beans.addAll(shuffled);
        chooseContainer(sketch);
        Settings settings = new Settings(dice, words, sketch);
        settings.loosenProperties(dice.percent(12) ? 50 : 0);
        swarm.keys().forEach(settings::spread);
        observe(sketch);
        Script script = new Script(dice, words, sketch);
        swarm.actions().forEach(script::plant);
        if (swarm.isAbout(Topic.RETRIES) && words.has(Key.LAZY)) {
            script.plantFailureToRetry();
        }
        new Steps(dice, words, sketch, script).write(swarm.steps());
        return sketch;
    }

    private Sketch variation(Swarm swarm) {
        Sketch sketch = new Sketch(dice.oneOf(originals));
        if (dice.percent(30)) {
            dice.oneOf(Reductions.removals(sketch.toScenario())).accept(sketch);
        }
        if (sketch.beans.stream().allMatch(bean -> bean.toBean().maker().isBeanMethod())) {
            return sketch;
        }
        if (swarm.isAbout(Topic.PROCESSORS) && sketch.find("p").isEmpty()) {
            dice.anyOf(words.among(Hooks.OF_PROCESSORS.all())).ifPresent(hook -> sketch.add(new Draft("p").hook(hook)));
        }
        swarm.keys().stream().limit(1).forEach(new Settings(dice, words, sketch)::spread);
        Script script = new Script(dice, words, sketch);
        swarm.actions().forEach(script::plant);
        for (Verb verb : swarm.steps()) {
            script.command(verb).ifPresent(step -> sketch.steps.add(dice.between(0, sketch.steps.size()), step));
        }
        return sketch;
    }

    private void cast(Swarm swarm, Sketch sketch) {
        List<String> names = new ArrayList<>(Cast.ORDINARY.subList(0, dice.oneOf(1, 1, 2, 2, 2, 2, 2, 3)));
        if (swarm.isAbout(Topic.FACTORY_BEANS) && words.has(Hook.GET_OBJECT)) {
            names.set(names.size() - 1, Cast.FACTORY);
        }
        if (swarm.isAbout(Topic.OWNERS) && words.has(Maker.INSTANCE_METHOD)) {
            names.set(0, Cast.OWNED);
        }
        names.forEach(name -> palette.cast(name, swarm.topics(), sketch));
        if (swarm.isAbout(Topic.PROCESSORS) || swarm.actions().contains(Verb.WRAP)) {
            List<Hook> hooks = List.of(
                    dice.oneOf(Hook.BEFORE_INIT, Hook.AFTER_INIT, Hook.AFTER_INIT),
                    dice.oneOf(Hooks.OF_PROCESSORS.all()),
                    dice.oneOf(Hooks.OF_PROCESSORS.all()));
            castAlike(Cast.PROCESSORS.subList(0, dice.oneOf(1, 1, 1, 1, 2, 2, 3)), hooks, sketch);
        }
        if (swarm.isAbout(Topic.FACTORY_PROCESSORS)) {
            List<Hook> hooks = Hooks.OF_FACTORY_PROCESSORS.all();
            castAlike(Cast.FACTORY_PROCESSORS.subList(0, dice.oneOf(1, 1, 2, 3, 3)), hooks, sketch);
        }
        if (swarm.isAbout(Topic.SERVICES)) {
            castService(sketch);
        }
    }

    /** Processors that mostly share their hooks and their kind of rank, so that their order shows. */
    private void castAlike(List<String> names, List<Hook> hooks, Sketch sketch) {
        List<Hook> supported = words.among(hooks);
        List<Hook> ranks = words.among(List.of(Hook.ORDER, Hook.ORDER, Hook.PRIORITY_ORDER));
        Optional<Hook> usualRank = dice.anyOf(ranks).filter(rank -> dice.percent(names.size() > 1 ? 70 : 20));
        for (String name : supported.isEmpty() ? List.<String>of() : names) {
            palette.cast(name, Set.of(), sketch);
            Draft processor = sketch.find(name).orElseThrow();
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

    private void castService(Sketch sketch) {
        Service service = dice.percent(70) ? Service.AUTO_PROXY_CREATOR : dice.oneOf(Service.values());
        if (words.has(service)) {
            Draft bean = new Draft(Cast.nameOf(service)).set(Key.IS, service);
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

    private void chooseContainer(Sketch sketch) {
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
    private void observe(Sketch sketch) {
        boolean constructors = dice.percent(60);
        boolean setters = dice.percent(40) && words.has(Hook.SETTER);
        for (Draft bean : sketch.beans) {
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
