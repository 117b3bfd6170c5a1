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
import java.util.function.BiConsumer;
import java.util.function.Consumer;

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
        all.removeEach(scenario.steps().size(), (sketch, i) -> sketch.steps.remove((int) i));
        scenario.beans().forEach(all::removeBean);
        return all.reductions;
    }

    public static List<Consumer<ScenarioDraft>> removals(Scenario scenario) {
        Reductions all = new Reductions();
        all.removeEach(scenario.steps().size(), (sketch, i) -> sketch.steps.remove((int) i));
        scenario.tracing().forEach(way -> all.reductions.add(sketch -> sketch.tracing.remove(way)));
        scenario.options().forEach(option -> all.reductions.add(sketch -> sketch.options.remove(option)));
        scenario.beans().forEach(all::removeParts);
        scenario.beans().forEach(all::removeBean);
        return all.reductions;
    }

    public static Scenario apply(List<Consumer<ScenarioDraft>> reductions, Scenario scenario) {
        ScenarioDraft sketch = new ScenarioDraft(scenario);
        reductions.forEach(reduction -> reduction.accept(sketch));
        References.dropDangling(sketch);
        return sketch.toScenario();
    }

    private void removeEach(int size, BiConsumer<ScenarioDraft, Integer> removal) {
        for (int i = size - 1; i >= 0; i--) {
            int position = i;
            reductions.add(sketch -> removal.accept(sketch, position));
        }
    }

    /** Outright, or so that what needed it needs what it needed, which shortens a chain or a cycle. */
    private void removeBean(Bean bean) {
        Consumer<ScenarioDraft> removal = sketch -> sketch.beans.removeIf(draft -> draft.name.equals(bean.name()));
        reductions.add(removal);
        bean.needs().stream().filter(need -> need.via() != Via.VALUE).limit(1).forEach(onward -> {
            Consumer<ScenarioDraft> bypass = sketch -> sketch.beans.stream()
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
        reductions.add(sketch -> change.accept(draftOf(bean, sketch)));
    }

    static BeanDraft draftOf(Bean bean, ScenarioDraft sketch) {
        return sketch.find(bean.name()).orElseThrow();
    }
}
