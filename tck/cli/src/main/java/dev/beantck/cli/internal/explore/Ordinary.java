package dev.beantck.cli.internal.explore;

import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Cuts a scenario down to what an application might have. */
final class Ordinary {
    /** These fail, lie, take something away from a container, or are for Spring's own use. */
    static final Set<Enum<?>> LEFT_OUT = Set.of(
            Verb.THROW,
            Verb.NEVER_FINISH,
            Verb.RETURN_BEAN,
            Verb.RETURN_TYPE,
            Verb.REGISTER_SELF,
            Verb.REGISTER_DEPENDENT,
            Verb.REMOVE,
            Verb.EDIT,
            Verb.DESTROY,
            Verb.DESTROY_OBJECT,
            Verb.DESTROY_SINGLETON,
            Key.SYNTHETIC,
            Key.DEPENDENCY_CHECK,
            Feature.REFRESHABLE);

    private static final Set<Verb> LEAVING_THE_CONTAINER_AS_IT_IS =
            Set.of(Verb.GET, Verb.GET_BY_TYPE, Verb.GET_ALL, Verb.CALL, Verb.PUBLISH);

    private static final Set<Hook> USING_THE_CONTAINER = Set.of(
            Hook.CREATE,
            Hook.SET_BEAN_FACTORY,
            Hook.SET_CONTEXT,
            Hook.BEFORE_INIT,
            Hook.POST_CONSTRUCT,
            Hook.AFTER_PROPERTIES_SET,
            Hook.INIT_METHOD,
            Hook.AFTER_INIT,
            Hook.AFTER_SINGLETONS,
            Hook.GET_OBJECT,
            Hook.START,
            Hook.ON_EVENT,
            Hook.EVENT_LISTENER,
            Hook.WORK);

    private Ordinary() {}

    static void restrict(Sketch sketch) {
        sketch.options.removeAll(LEFT_OUT);
        sketch.steps.removeIf(step -> LEFT_OUT.contains(step.verb()));
        for (Draft bean : sketch.beans) {
            restrictSettings(bean, sketch);
            for (Callback callback : List.copyOf(bean.callbacks)) {
                bean.changeActions(callback.name(), actions -> restrictActions(actions, callback));
            }
        }
        sketch.beans.stream()
                .filter(bean ->
                        sketch.beans(child -> child.is(Key.PARENT, bean.name)).isEmpty())
                .forEach(bean -> bean.settings.remove(Key.ABSTRACT));
        orderSteps(sketch);
        References.dropDangling(sketch);
    }

    private static void restrictSettings(Draft draft, Sketch sketch) {
        Bean bean = draft.toBean();
        Set<Key> keys = draft.settings.keySet();
        keys.removeAll(LEFT_OUT);
        if (bean.has(Key.IS)) {
            keys.retainAll(Set.of(Key.IS, Key.WATCHES));
        } else if (!bean.isOrdinary()) {
            keys.removeAll(Set.of(Key.SCOPE, Key.PARENT, Key.ABSTRACT, Key.LOOKS_UP, Key.REPLACED_BY));
        }
        if (bean.value(Key.PARENT)
                .flatMap(sketch::find)
                .filter(parent -> parent.has(Key.PARENT) || !parent.toBean().isOrdinary())
                .isPresent()) {
            keys.remove(Key.PARENT);
        }
        for (Key method : List.of(Key.INIT_METHOD, Key.DESTROY_METHOD)) {
            if (bean.callbacks().stream().noneMatch(callback -> bean.is(method, callback.name()))) {
                keys.remove(method);
            }
        }
    }

    /** A command acts once, so that it cannot lead back to itself, and its failure is not swallowed. */
    private static void restrictActions(List<Action> actions, Callback callback) {
        boolean usesContainer = !callback.hooks().isEmpty() && USING_THE_CONTAINER.containsAll(callback.hooks());
        actions.removeIf(action -> action.verb().isCommand()
                ? !(usesContainer && LEAVING_THE_CONTAINER_AS_IT_IS.contains(action.verb()))
                : LEFT_OUT.contains(action.verb()));
        actions.replaceAll(action -> action.verb().isCommand()
                ? new Action(action.verb(), action.operands(), false, action.onParent(), action.onlyFor(), true)
                : action);
    }

    /** A container is set up, started once, used, and perhaps closed; a parent lives longer than its child. */
    private static void orderSteps(Sketch sketch) {
        List<Action> given = List.copyOf(sketch.steps);
        boolean hasParent = sketch.toScenario().hasParentContainer();
        List<Action> steps = sketch.steps;
        steps.clear();
        steps.addAll(introductions(given, sketch));
        if (hasParent) {
            steps.add(onParent(Verb.START));
        }
        steps.add(Action.of(Verb.START));
        given.stream()
                .filter(step -> step.verb() != Verb.START && step.verb() != Verb.CLOSE)
                .filter(step -> !Script.INTRODUCING.contains(step.verb()))
                .forEach(steps::add);
        List.of(Action.of(Verb.CLOSE), onParent(Verb.CLOSE)).stream()
                .filter(given::contains)
                .forEach(steps::add);
    }

    /** Each bean enters the container in exactly one way. */
    private static List<Action> introductions(List<Action> steps, Sketch sketch) {
        Set<String> introduced = new HashSet<>();
        List<Action> introductions = new ArrayList<>();
        for (Action step : steps) {
            if (Script.INTRODUCING.contains(step.verb()) && introduced.add(step.operand(0))) {
                introductions.add(step);
            }
        }
        for (Draft bean : sketch.beans) {
            bean.settings.compute(Key.DEFINED, (key, old) -> introduced.contains(bean.name) ? List.of("false") : null);
        }
        return introductions;
    }

    private static Action onParent(Verb verb) {
        return new Action(verb, List.of(), false, true, Optional.empty(), false);
    }
}
