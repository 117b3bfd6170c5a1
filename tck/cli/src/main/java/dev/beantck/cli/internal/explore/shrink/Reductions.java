package dev.beantck.cli.internal.explore.shrink;

import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.References;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The ways to make a scenario smaller by one thing. Any of the reductions of one list can be applied one
 * after the other, in the list's order: that is why positions are taken from the back, and beans last.
 */
public final class Reductions {
    private final List<Consumer<ScenarioDraft>> reductions = new ArrayList<>();

    private Reductions() {}

    /** Whole beans and steps. Their removal needs no new classes, and leaves less to try one by one. */
    static List<Consumer<ScenarioDraft>> coarseRemovals(Scenario scenario) {
        Reductions all = new Reductions();
        all.removeSteps(scenario);
        scenario.beans().forEach(all::removeBean);
        return all.reductions;
    }

    public static List<Consumer<ScenarioDraft>> removals(Scenario scenario) {
        Reductions all = new Reductions();
        all.removeSteps(scenario);
        scenario.tracing().forEach(way -> all.reductions.add(draft -> draft.tracing.remove(way)));
        scenario.options().forEach(option -> all.reductions.add(draft -> draft.options.remove(option)));
        scenario.beans().forEach(all::removeParts);
        scenario.beans().forEach(all::removeBean);
        return all.reductions;
    }

    public static Scenario apply(List<Consumer<ScenarioDraft>> reductions, Scenario scenario) {
        ScenarioDraft draft = new ScenarioDraft(scenario);
        reductions.forEach(reduction -> reduction.accept(draft));
        References.dropDangling(draft);
        return draft.toScenario();
    }

    private void removeSteps(Scenario scenario) {
        backwards(scenario.steps()).forEach(i -> reductions.add(draft -> draft.steps.remove(i)));
    }

    private static IntStream backwards(List<?> parts) {
        return IntStream.iterate(parts.size() - 1, i -> i >= 0, i -> i - 1);
    }

    /** Outright, or so that what needed it needs what it needed, which shortens a chain or a cycle. */
    private void removeBean(Bean bean) {
        Consumer<ScenarioDraft> removal = draft -> draft.beans.removeIf(copy -> copy.name.equals(bean.name()));
        reductions.add(removal);
        bean.needs().stream().filter(need -> need.via() != Via.VALUE).limit(1).forEach(onward -> {
            Consumer<ScenarioDraft> bypass = draft -> draft.beans.stream()
                    .filter(other -> !other.name.equals(onward.target()))
                    .forEach(other -> other.needs.replaceAll(
                            need -> need.target().equals(bean.name()) ? Need.of(need.via(), onward.target()) : need));
            reductions.add(bypass.andThen(removal));
        });
    }

    private void removeParts(Bean bean) {
        for (Callback callback : bean.callbacks()) {
            backwards(callback.actions())
                    .forEach(i ->
                            change(bean, copy -> copy.changeActions(callback.name(), actions -> actions.remove(i))));
            change(bean, copy -> copy.callbacks.removeIf(other -> other.name().equals(callback.name())));
        }
        bean.needs().forEach(need -> change(bean, copy -> copy.needs.remove(need)));
        bean.settings().forEach((key, values) -> {
            change(bean, copy -> removeSetting(copy, key));
            if (values.size() > 1) {
                values.forEach(value -> change(bean, copy -> copy.removeValues(key, value::equals)));
            }
        });
    }

    /** With what makes no sense without it. */
    private static void removeSetting(BeanDraft bean, Key key) {
        bean.settings.remove(key);
        if (key == Key.MADE_BY) {
            bean.settings.keySet().removeAll(Set.of(Key.OWNER, Key.DECLARED_AS));
            bean.callbacks.removeIf(callback -> callback.hooks().contains(Hook.CREATE));
        } else if (key == Key.PRODUCT) {
            bean.callbacks.removeIf(callback -> callback.isOf(Hooks.OF_FACTORY_BEANS));
        }
    }

    private void change(Bean bean, Consumer<BeanDraft> change) {
        reductions.add(draft -> change.accept(draftOf(bean, draft)));
    }

    static BeanDraft draftOf(Bean bean, ScenarioDraft draft) {
        return draft.find(bean.name()).orElseThrow();
    }
}
