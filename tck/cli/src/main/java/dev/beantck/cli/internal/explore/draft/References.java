package dev.beantck.cli.internal.explore.draft;

import dev.beantck.core.ContextEvent;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The places in which one part of a scenario names another. */
public final class References {

    /** Tells an event from a bean of the same name. */
    private static final String EVENT = "event ";

    private References() {}

    static boolean resolveIn(Scenario scenario) {
        Set<String> known = known(scenario);
        return scenario.actions().stream().allMatch(action -> resolves(action, known))
                && scenario.beans().stream().allMatch(bean -> resolves(bean, known));
    }

    /** Takes out whatever names something that is gone. */
    public static void dropDangling(ScenarioDraft draft) {
        Set<String> known = known(draft.toScenario());
        draft.steps.removeIf(step -> !resolves(step, known));
        for (BeanDraft bean : draft.beans) {
            boolean hadOwner = bean.has(Key.OWNER);
            bean.needs.removeIf(need -> !resolves(need, known));
            bean.settings
                    .keySet()
                    .forEach(key -> bean.removeValues(key, value -> !resolves(key.operand(), value, known)));
            bean.settings.values().removeIf(List::isEmpty);
            if (hadOwner && !bean.has(Key.OWNER)) {
                bean.set(Key.MADE_BY, Maker.STATIC_METHOD);
            }
            for (Callback callback : List.copyOf(bean.callbacks)) {
                bean.changeActions(callback.name(), actions -> actions.removeIf(action -> !resolves(action, known)));
            }
        }
    }

    private static Set<String> known(Scenario scenario) {
        Set<String> known = new HashSet<>();
        Words.all(ContextEvent.class).forEach(event -> known.add(EVENT + event));
        for (Bean bean : scenario.beans()) {
            known.add(bean.name());
            known.addAll(bean.values(Key.ALIASES));
        }
        scenario.actions().stream()
                .filter(action -> action.verb() == Verb.PUBLISH)
                .forEach(action -> known.add(EVENT + action.operand(0)));
        return known;
    }

    private static boolean resolves(Bean bean, Set<String> known) {
        return bean.needs().stream().allMatch(need -> resolves(need, known))
                && bean.settings().keySet().stream()
                        .allMatch(key ->
                                bean.values(key).stream().allMatch(value -> resolves(key.operand(), value, known)));
    }

    private static boolean resolves(Need need, Set<String> known) {
        return resolves(need.via().target(), need.target(), known);
    }

    private static boolean resolves(Action action, Set<String> known) {
        for (int i = 0; i < action.operands().size(); i++) {
            Operand kind = action.verb() == Verb.EDIT && i == 2
                    ? Words.constant(Key.class, action.operand(1)).operand()
                    : action.verb().operands().get(i);
            if (!resolves(kind, action.operand(i), known)) {
                return false;
            }
        }
        return action.onlyFor()
                .map(subject -> resolves(Operand.SUBJECT, subject, known))
                .orElse(true);
    }

    private static boolean resolves(Operand kind, String word, Set<String> known) {
        return !kind.refers()
                || known.contains(Scenario.withoutFactoryPrefix(word))
                || (kind == Operand.SUBJECT && known.contains(EVENT + word));
    }
}
