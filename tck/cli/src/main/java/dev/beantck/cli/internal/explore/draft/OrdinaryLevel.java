package dev.beantck.cli.internal.explore.draft;

import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts a scenario down to what an application might have. */
public final class OrdinaryLevel {
    private OrdinaryLevel() {}

    public static void restrict(ScenarioDraft draft) {
        draft.options.removeIf(Trait.UNUSUAL::isOf);
        draft.tracing.remove(Scenario.Tracing.CAUSES);
        draft.steps.removeIf(step -> Trait.UNUSUAL.isOf(step.verb()));
        for (BeanDraft bean : draft.beans) {
            restrictSettings(bean, draft);
            for (Callback callback : List.copyOf(bean.callbacks)) {
                bean.changeActions(callback.name(), actions -> restrictActions(actions, callback));
            }
        }
        draft.beans.stream()
                .filter(bean ->
                        draft.beans(child -> child.is(Key.PARENT, bean.name)).isEmpty())
                .forEach(bean -> bean.settings.remove(Key.ABSTRACT));
        orderSteps(draft);
        References.dropDangling(draft);
    }

    private static void restrictSettings(BeanDraft given, ScenarioDraft draft) {
        Bean bean = given.toBean();
        Set<Key> keys = given.settings.keySet();
        keys.removeIf(Trait.UNUSUAL::isOf);
        if (bean.has(Key.IS)) {
            keys.retainAll(Set.of(Key.IS, Key.WATCHES));
        } else if (!bean.isOrdinary()) {
            keys.removeIf(Trait.UNUSUAL_FOR_PROCESSORS::isOf);
        }
        if (bean.value(Key.PARENT)
                .flatMap(draft::find)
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
        boolean usesContainer =
                !callback.hooks().isEmpty() && Hooks.CALLING.all().containsAll(callback.hooks());
        actions.removeIf(action -> action.verb().isCommand()
                ? !(usesContainer && Trait.READING.isOf(action.verb()))
                : Trait.UNUSUAL.isOf(action.verb()));
        actions.replaceAll(action -> action.verb() == Verb.SUBSTITUTE
                ? Action.of(Verb.SUBSTITUTE).withOnlyFor(action.onlyFor()).withOnce(action.once())
                : action);
        actions.replaceAll(
                action -> action.verb().isCommand() ? action.withCaught(false).withOnce(true) : action);
    }

    /** A container is set up, started once, used, and perhaps closed; a parent lives longer than its child. */
    private static void orderSteps(ScenarioDraft draft) {
        List<Action> given = List.copyOf(draft.steps);
        boolean hasParent = draft.toScenario().hasParentContainer();
        List<Action> steps = draft.steps;
        steps.clear();
        steps.addAll(introductions(given, draft));
        if (hasParent) {
            steps.add(Action.of(Verb.START).withOnParent(true));
        }
        steps.add(Action.of(Verb.START));
        given.stream()
                .filter(step -> step.verb() != Verb.START && step.verb() != Verb.CLOSE)
                .filter(step -> !Trait.INTRODUCING.isOf(step.verb()))
                .forEach(steps::add);
        List.of(Action.of(Verb.CLOSE), Action.of(Verb.CLOSE).withOnParent(true)).stream()
                .filter(given::contains)
                .forEach(steps::add);
    }

    /** Each bean enters the container in exactly one way. */
    private static List<Action> introductions(List<Action> steps, ScenarioDraft draft) {
        Set<String> introduced = new HashSet<>();
        List<Action> introductions = new ArrayList<>();
        for (Action step : steps) {
            if (Trait.INTRODUCING.isOf(step.verb())
                    && !isInner(step.operand(0), draft)
                    && introduced.add(step.operand(0))) {
                introductions.add(step);
            }
        }
        for (BeanDraft bean : draft.beans) {
            bean.settings.compute(Key.DEFINED, (key, old) -> introduced.contains(bean.name) ? List.of("false") : null);
        }
        return introductions;
    }

    private static boolean isInner(String name, ScenarioDraft draft) {
        return draft.beans.stream()
                .flatMap(bean -> bean.needs.stream())
                .anyMatch(need -> need.via() == Need.Via.INNER && need.target().equals(name));
    }
}
