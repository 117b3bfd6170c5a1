package dev.beantck.cli.internal.explore;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Draws all that a bean's class depends on: its interfaces, methods and injection points. */
final class Shapes {
    private static final List<Hook> AWARE = List.copyOf(EnumSet.range(Hook.SET_BEAN_NAME, Hook.INJECT_CONTAINER));
    private static final List<Hook> INIT = List.of(
            Hook.AFTER_PROPERTIES_SET,
            Hook.AFTER_PROPERTIES_SET,
            Hook.POST_CONSTRUCT,
            Hook.POST_CONSTRUCT,
            Hook.JAVAX_POST_CONSTRUCT,
            Hook.INIT_METHOD);
    private static final List<Hook> DESTRUCTION = List.of(
            Hook.DESTROY,
            Hook.DESTROY,
            Hook.DESTROY,
            Hook.PRE_DESTROY,
            Hook.PRE_DESTROY,
            Hook.JAVAX_PRE_DESTROY,
            Hook.AUTO_CLOSE,
            Hook.EXECUTOR_SHUTDOWN,
            Hook.DESTROY_METHOD);

    private final Dice dice;
    private final Vocabulary words;

    Shapes(Dice dice, Vocabulary words) {
        this.dice = dice;
        this.words = words;
    }

    Draft draw(String name, Set<Topic> topics) {
        Draft bean = new Draft(name);
        for (Topic topic : topics) {
            switch (topic) {
                case INITIALIZATION -> some(bean, INIT);
                case DESTRUCTION -> some(bean, DESTRUCTION);
                case PROPERTIES -> needs(bean, topics, List.of(Via.PROPERTY));
                case ANNOTATED_NEEDS -> needs(bean, topics, List.of(Via.FIELD, Via.METHOD, Via.RESOURCE, Via.OPTIONAL));
                case ARGUMENTS -> needs(bean, topics, List.of(Via.ARGUMENT, Via.ARGUMENT, Via.CANDIDATE));
                case AWARE -> some(bean, AWARE);
                case AFTER_SINGLETONS -> maybe(100, bean, Hook.AFTER_SINGLETONS);
                case LIFECYCLE -> lifecycle(bean);
                case LISTENERS -> listener(bean);
                case METHODS -> methods(bean);
                case STATIC_METHODS -> madeBy(bean, Maker.STATIC_METHOD);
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

    void madeBy(Draft bean, Maker maker) {
        if (words.has(maker)) {
            bean.set(Key.MADE_BY, maker);
            if (dice.percent(30)) {
                List<String> types = new ArrayList<>(List.of("object"));
                bean.toBean().hooks().forEach(hook -> types.add(Words.of(hook)));
                bean.set(Key.DECLARED_AS, dice.oneOf(types));
            }
        }
    }

    void maybe(int percent, Draft bean, Hook hook) {
        if (dice.percent(percent) && words.has(hook)) {
            if (Hooks.RANKS.contains(hook)) {
                bean.set(Key.valueOf(hook.name()), String.valueOf(dice.between(1, 2)));
            } else {
                bean.hook(hook);
            }
        }
    }

    private void some(Draft bean, List<Hook> hooks) {
        do {
            dice.anyOf(words.among(hooks)).ifPresent(bean::hook);
        } while (dice.percent(25));
    }

    private void lifecycle(Draft bean) {
        maybe(90, bean, Hook.START);
        maybe(90, bean, Hook.STOP);
        maybe(30, bean, Hook.IS_RUNNING);
        if (dice.percent(75)) {
            maybe(100, bean, Hook.AUTO_STARTUP);
            maybe(25, bean, Hook.STOP_WITH_CALLBACK);
            maybe(15, bean, Hook.PAUSEABLE);
            maybe(15, bean, Hook.PAUSE_WITH_CALLBACK);
            maybe(15, bean, Hook.RESTART);
        }
        maybe(50, bean, Hook.PHASE);
    }

    private void listener(Draft bean) {
        maybe(100, bean, dice.oneOf(Hook.ON_EVENT, Hook.ON_EVENT, Hook.EVENT_LISTENER));
        maybe(25, bean, dice.oneOf(Hook.ORDER, Hook.PRIORITY_ORDER, Hook.ORDER_ANNOTATION));
    }

    private void sideJob(Draft bean) {
        switch (dice.between(0, 5)) {
            case 0 -> maybe(100, bean, Hook.REIMPLEMENT);
            case 1 -> maybe(100, bean, Hook.INITIALIZE_FACTORY);
            case 2 -> maybe(100, bean, dice.oneOf(Hook.AFTER_INIT, Hook.PROCESS_FACTORY));
            case 3 ->
                dice.anyOf(words.among(List.of(Via.VALUE))).ifPresent(via -> bean.needs.add(Need.of(via, "text")));
            default -> dice.anyOf(words.among(List.of(Key.ASYNC, Key.INVALID))).ifPresent(key -> bean.set(key, "true"));
        }
    }

    /** A method of the class, of its superclass, or one of the same name in each. */
    private void methods(Draft bean) {
        boolean ofInit = dice.percent(50);
        List<Hook> mechanisms = new ArrayList<>(ofInit ? INIT : DESTRUCTION);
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
                    .stream().filter(Validity.ANNOTATED::contains).toList();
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

    private void needs(Draft bean, Set<Topic> topics, List<Via> kinds) {
        do {
            String target = target(bean.name, topics);
            dice.anyOf(words.among(kinds)).ifPresent(via -> {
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
            return dice.percent(15) ? "&" + Cast.FACTORY : Cast.FACTORY;
        }
        if (topics.contains(Topic.OWNERS) && words.has(Maker.INSTANCE_METHOD) && dice.percent(60)) {
            return dice.percent(20) ? Cast.OWNER : Cast.OWNED;
        }
        String target = Cast.ORDINARY.get(dice.oneOf(0, 0, 0, 0, 1, 1, 1, 1, 2));
        return target.equals(own) && dice.percent(95) ? target(own, topics) : target;
    }
}
