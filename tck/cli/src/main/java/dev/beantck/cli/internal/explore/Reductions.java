package dev.beantck.cli.internal.explore;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The ways to make a scenario smaller or plainer by one thing. Any of the reductions of one list can be applied one
 * after the other, in the list's order: that is why positions are taken from the back, and beans last.
 */
final class Reductions {
    /** Rarer words, and the common one that often does as well. With these, duplicates come to look alike. */
    private static final Map<Verb, Verb> PLAINER_VERBS = Map.of(
            Verb.CALL, Verb.GET,
            Verb.GET_BY_TYPE, Verb.GET,
            Verb.GET_ALL, Verb.GET_BY_TYPE,
            Verb.GET_WITH, Verb.GET,
            Verb.RETURN_BEAN, Verb.GET,
            Verb.TYPE_OF, Verb.GET,
            Verb.SUBSTITUTE, Verb.WRAP,
            Verb.DESTROY_SINGLETON, Verb.CLOSE,
            Verb.RESTART, Verb.START_LIFECYCLE,
            Verb.PAUSE, Verb.STOP_LIFECYCLE);

    private static final List<Hook> PLAIN_HOOKS = List.of(
            Hook.CONSTRUCTOR,
            Hook.AFTER_PROPERTIES_SET,
            Hook.DESTROY,
            Hook.AFTER_INIT,
            Hook.PROCESS_FACTORY,
            Hook.ON_EVENT);

    private final List<Consumer<Sketch>> reductions = new ArrayList<>();

    private Reductions() {}

    static List<Consumer<Sketch>> removals(Scenario scenario) {
        Reductions all = new Reductions();
        all.removeEach(scenario.steps().size(), (sketch, i) -> sketch.steps.remove((int) i));
        scenario.tracing().forEach(way -> all.reductions.add(sketch -> sketch.tracing.remove(way)));
        scenario.options().forEach(option -> all.reductions.add(sketch -> sketch.options.remove(option)));
        scenario.beans().forEach(all::removeParts);
        scenario.beans().forEach(all::removeBean);
        return all.reductions;
    }

    static List<Consumer<Sketch>> simplifications(Scenario scenario) {
        Reductions all = new Reductions();
        for (int i = 0; i < scenario.steps().size(); i++) {
            int position = i;
            plainer(scenario.steps().get(i), scenario)
                    .forEach(step -> all.reductions.add(sketch -> sketch.steps.set(position, step)));
        }
        scenario.beans().forEach(bean -> all.simplifyParts(bean, scenario));
        return all.reductions;
    }

    static Scenario apply(List<Consumer<Sketch>> reductions, Scenario scenario) {
        Sketch sketch = new Sketch(scenario);
        reductions.forEach(reduction -> reduction.accept(sketch));
        References.dropDangling(sketch);
        return sketch.toScenario();
    }

    private void removeEach(int size, BiConsumer<Sketch, Integer> removal) {
        for (int i = size - 1; i >= 0; i--) {
            int position = i;
            reductions.add(sketch -> removal.accept(sketch, position));
        }
    }

    /** Outright, or so that what needed it needs what it needed, which shortens a chain or a cycle. */
    private void removeBean(Bean bean) {
        Consumer<Sketch> removal = sketch -> sketch.beans.removeIf(draft -> draft.name.equals(bean.name()));
        reductions.add(removal);
        bean.needs().stream().filter(need -> need.via() != Via.VALUE).limit(1).forEach(onward -> {
            Consumer<Sketch> bypass = sketch -> sketch.beans.stream()
                    .filter(other -> !other.name.equals(onward.target()))
                    .forEach(other -> other.needs.replaceAll(
                            need -> need.target().equals(bean.name()) ? Need.of(need.via(), onward.target()) : need));
            reductions.add(bypass.andThen(removal));
        });
    }

    private void removeParts(Bean bean) {
        for (Callback callback : bean.callbacks()) {
            removeEach(
                    callback.actions().size(),
                    (sketch, i) ->
                            draftOf(bean, sketch).changeActions(callback.name(), actions -> actions.remove((int) i)));
            change(bean, draft -> draft.callbacks.removeIf(other -> other.name().equals(callback.name())));
        }
        bean.needs().forEach(need -> change(bean, draft -> draft.needs.remove(need)));
        bean.settings().forEach((key, values) -> {
            change(bean, draft -> removeSetting(draft, key));
            if (values.size() > 1) {
                values.forEach(value -> change(
                        bean,
                        draft -> draft.settings.computeIfPresent(
                                key,
                                (same, left) -> left.stream()
                                        .filter(other -> !other.equals(value))
                                        .toList())));
            }
        });
    }

    /** With what makes no sense without it. */
    private static void removeSetting(Draft bean, Key key) {
        bean.settings.remove(key);
        if (key == Key.MADE_BY) {
            bean.settings.keySet().removeAll(Set.of(Key.OWNER, Key.DECLARED_AS));
            bean.callbacks.removeIf(callback -> callback.hooks().contains(Hook.CREATE));
        } else if (key == Key.PRODUCT) {
            bean.callbacks.removeIf(callback -> !Collections.disjoint(callback.hooks(), Hooks.OF_FACTORY_BEANS));
        }
    }

    private void simplifyParts(Bean bean, Scenario scenario) {
        for (Callback callback : bean.callbacks()) {
            for (int i = 0; i < callback.actions().size(); i++) {
                int position = i;
                plainer(callback.actions().get(i), scenario)
                        .forEach(action -> change(
                                bean,
                                draft -> draft.changeActions(
                                        callback.name(), actions -> actions.set(position, action))));
            }
            for (Callback plainer : plainer(callback)) {
                change(
                        bean,
                        draft -> draft.callbacks.replaceAll(other -> other.name()
                                        .equals(callback.name())
                                ? new Callback(plainer.name(), plainer.hooks(), plainer.visibility(), other.actions())
                                : other));
            }
        }
        for (Need need : bean.needs()) {
            Need plain = new Need(Via.PROPERTY, need.target(), need.slot(), false);
            if (need.via() != Via.VALUE && !need.equals(plain)) {
                change(bean, draft -> Collections.replaceAll(draft.needs, need, plain));
            }
        }
        if (bean.maker().compareTo(Maker.STATIC_METHOD) != 0 && bean.has(Key.MADE_BY)) {
            change(
                    bean,
                    draft ->
                            draft.set(Key.MADE_BY, Maker.STATIC_METHOD).settings.remove(Key.OWNER));
        }
        if (bean.is(Key.SCOPE, "custom")) {
            change(bean, draft -> draft.set(Key.SCOPE, "prototype"));
        }
        if (bean.has(Key.SCOPE)) {
            change(bean, draft -> draft.set(Key.LAZY, "true").settings.remove(Key.SCOPE));
        }
    }

    /** The same actions in a more common hook, or in a method that fewer mechanisms lead to. */
    private static List<Callback> plainer(Callback callback) {
        List<Callback> plainer = new ArrayList<>();
        PLAIN_HOOKS.stream()
                .takeWhile(hook -> !callback.name().equals(Words.of(hook)))
                .forEach(hook -> plainer.add(0, Callback.of(hook, List.of())));
        if (!callback.isUsual()) {
            for (Hook dropped : callback.hooks()) {
                List<Hook> fewer = callback.hooks().stream()
                        .filter(hook -> hook != dropped)
                        .toList();
                plainer.add(new Callback(callback.name(), fewer, callback.visibility(), List.of()));
            }
            plainer.add(new Callback(callback.name(), callback.hooks(), Callback.Visibility.PUBLIC, List.of()));
        }
        return plainer;
    }

    private static List<Action> plainer(Action action, Scenario scenario) {
        Verb verb = action.verb();
        List<String> operands = action.operands();
        Verb plainVerb = PLAINER_VERBS.getOrDefault(verb, verb);
        List<String> plainOperands = new ArrayList<>(operands.subList(0, plainVerb.requiredOperands()));
        if (!plainOperands.isEmpty() && plainVerb.operands().get(0) == Operand.REFERENCE) {
            plainOperands.set(0, scenario.bean(operands.get(0)).name());
        }
        return Stream.of(
                        new Action(
                                plainVerb,
                                plainOperands,
                                action.caught() && plainVerb.isCommand(),
                                action.onParent(),
                                action.onlyFor(),
                                action.once()),
                        new Action(verb, operands, false, action.onParent(), action.onlyFor(), action.once()),
                        new Action(verb, operands, action.caught(), false, action.onlyFor(), action.once()),
                        new Action(verb, operands, action.caught(), action.onParent(), Optional.empty(), action.once()),
                        new Action(verb, operands, action.caught(), action.onParent(), action.onlyFor(), false))
                .filter(other -> !other.equals(action))
                .toList();
    }

    private void change(Bean bean, Consumer<Draft> change) {
        reductions.add(sketch -> change.accept(draftOf(bean, sketch)));
    }

    private static Draft draftOf(Bean bean, Sketch sketch) {
        return sketch.find(bean.name()).orElseThrow();
    }
}
