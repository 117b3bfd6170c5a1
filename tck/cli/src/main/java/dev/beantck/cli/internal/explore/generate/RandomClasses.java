package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Topic;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Draws all that a bean's class depends on: its interfaces, methods and injection points. */
record RandomClasses(Dice dice, Vocabulary words) {

    BeanDraft draw(String name, Set<Topic> topics) {
        BeanDraft bean = new BeanDraft(name);
        for (Topic topic : topics) {
            switch (topic) {
                case INITIALIZATION, DESTRUCTION, AWARE, AFTER_SINGLETONS -> some(bean, topic);
                case PROPERTIES, ANNOTATED_NEEDS, ARGUMENTS -> needs(bean, topics, words.drawnFor(topic, Via.class));
                case LIFECYCLE -> lifecycle(bean);
                case LISTENERS -> listener(bean);
                case METHODS -> methods(bean);
                case STATIC_METHODS ->
                    dice.anyOf(words.drawnFor(topic, Maker.class)).ifPresent(maker -> madeBy(bean, maker));
                case SIDE_JOBS -> sideJob(bean);
                case FACTORY_BEANS,
                        OWNERS,
                        PROCESSORS,
                        FACTORY_PROCESSORS,
                        SERVICES,
                        RETRIES -> {} // These are not about the class.
            }
        }
        return bean;
    }

    void madeBy(BeanDraft bean, Maker maker) {
        if (words.has(maker)) {
            bean.set(Key.MADE_BY, maker);
            if (dice.percent(30)) {
                List<String> types = new ArrayList<>(List.of("object"));
                bean.toBean().hooks().forEach(hook -> types.add(Words.of(hook)));
                bean.set(Key.DECLARED_AS, dice.oneOf(types));
            }
        }
    }

    void maybe(int percent, BeanDraft bean, Hook hook) {
        if (dice.percent(percent) && words.has(hook)) {
            if (Hooks.RANKS.contains(hook)) {
                bean.set(Key.of(hook), String.valueOf(dice.between(1, 2)));
            } else {
                bean.hook(hook);
            }
        }
    }

    private void some(BeanDraft bean, Topic topic) {
        do {
            dice.anyOf(words.drawnFor(topic, Hook.class)).ifPresent(bean::hook);
        } while (dice.percent(25));
    }

    private void lifecycle(BeanDraft bean) {
        maybe(90, bean, Hook.START);
        maybe(90, bean, Hook.STOP);
        maybe(75, bean, Hook.AUTO_STARTUP);
        for (Hook hook : words.drawnFor(Topic.LIFECYCLE, Hook.class)) {
            maybe(Hooks.SMART.contains(hook) && !bean.has(Hook.AUTO_STARTUP) ? 0 : 18, bean, hook);
        }
        maybe(50, bean, Hook.PHASE);
    }

    private void listener(BeanDraft bean) {
        dice.anyOf(words.drawnFor(Topic.LISTENERS, Hook.class)).ifPresent(bean::hook);
        maybe(25, bean, dice.oneOf(Hook.ORDER, Hook.PRIORITY_ORDER, Hook.ORDER_ANNOTATION));
    }

    private void sideJob(BeanDraft bean) {
        List<Runnable> jobs = new ArrayList<>();
        words.drawnFor(Topic.SIDE_JOBS, Hook.class).forEach(hook -> jobs.add(() -> bean.hook(hook)));
        words.drawnFor(Topic.SIDE_JOBS, Key.class).forEach(key -> jobs.add(() -> bean.set(key, "true")));
        words.drawnFor(Topic.SIDE_JOBS, Via.class).forEach(via -> jobs.add(() -> bean.needs.add(Need.of(via, "text"))));
        dice.anyOf(jobs).ifPresent(Runnable::run);
    }

    /** A method of the class, of its superclass, or one of the same name in each. */
    private void methods(BeanDraft bean) {
        boolean ofInit = dice.percent(50);
        List<Hook> mechanisms =
                new ArrayList<>(words.drawnFor(ofInit ? Topic.INITIALIZATION : Topic.DESTRUCTION, Hook.class));
        mechanisms.addAll(
                ofInit
                        ? List.of(Hook.START, Hook.INIT_METHOD, Hook.POST_CONSTRUCT)
                        : List.of(Hook.STOP, Hook.DESTROY_METHOD, Hook.DESTROY_METHOD, Hook.PRE_DESTROY));
        String name = ofInit
                ? dice.oneOf("open", "open", "open", "defaultInit", "afterPropertiesSet")
                : dice.oneOf("release", "release", "close", "shutdown", "defaultDestroy", "destroy");
        List<Hook> hooks = mechanisms(mechanisms);
        Callback.Visibility visibility = dice.percent(50)
                ? dice.oneOf(Callback.Visibility.PRIVATE, Callback.Visibility.PACKAGE)
                : dice.oneOf(Callback.Visibility.values());
        bean.callbacks.removeIf(callback -> !Collections.disjoint(callback.hooks(), mechanisms));
        int places = dice.between(0, 4);
        if (places > 0) {
            bean.callbacks.add(new Callback(name, hooks, visibility, List.of()));
        }
        if (places < 3) {
            List<Hook> inherited = (dice.percent(70) ? hooks : mechanisms(mechanisms))
                    .stream().filter(Hooks.ANNOTATED::contains).toList();
            bean.callbacks.add(new Callback(Callback.SUPERCLASS_PREFIX + name, inherited, visibility, List.of()));
            if (dice.percent(50)) {
                bean.set(Key.SUPERCLASS_ELSEWHERE, "true");
            }
        }
    }

    private List<Hook> mechanisms(List<Hook> choices) {
        return dice.shuffled(words.among(choices)).stream()
                .limit(dice.oneOf(0, 1, 1, 2, 2, 3))
                .distinct()
                .sorted()
                .toList();
    }

    private void needs(BeanDraft bean, Set<Topic> topics, List<Via> kinds) {
        do {
            String target = target(bean.name, topics);
            dice.anyOf(kinds).ifPresent(via -> {
                String slot = Need.of(via, target).slot();
                if (bean.needs.stream().noneMatch(need -> need.slot().equals(slot))) {
                    bean.needs.add(new Need(via, target, slot, !via.isParameter() && dice.percent(5)));
                }
            });
        } while (dice.percent(20));
    }

    /** Mostly one of the first two beans, so that graphs are small and full of cycles. */
    private String target(String own, Set<Topic> topics) {
        if (topics.contains(Topic.FACTORY_BEANS) && words.has(Hook.GET_OBJECT) && dice.percent(60)) {
            return dice.percent(15) ? "&" + GeneratedNames.FACTORY : GeneratedNames.FACTORY;
        }
        if (topics.contains(Topic.OWNERS) && words.has(Maker.INSTANCE_METHOD) && dice.percent(60)) {
            return dice.percent(20) ? GeneratedNames.OWNER : GeneratedNames.OWNED;
        }
        String target = GeneratedNames.ORDINARY.get(dice.oneOf(0, 0, 0, 0, 1, 1, 1, 1, 2));
        return target.equals(own) && dice.percent(95) ? target(own, topics) : target;
    }
}
