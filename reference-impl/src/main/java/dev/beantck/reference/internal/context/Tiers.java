package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.bean.BeanContainer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds processor beans in three tiers: prioritized, ordered, and the rest. The tier goes by the type known before the
 * bean exists; the place within it goes by the instance.
 */
final class Tiers {
    private final BeanContainer container;
    private final Comparator<Object> order;

    Tiers(BeanContainer container, Comparator<Object> order) {
        this.container = container;
        this.order = order;
    }

    List<String> namesOf(Class<?> kind) {
        return container.census.namesOf(kind, false);
    }

    /** Creates each tier whole, and hands it over before it creates the next. The last is left unsorted. */
    <P> void activate(List<String> names, Class<P> kind, Consumer<List<P>> activation) {
        List<P> prioritized = new ArrayList<>();
        List<String> ordered = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (String name : names) {
            if (is(name, Prioritized.class)) {
                prioritized.add(container.get(name, kind));
            } else {
                (is(name, Ordered.class) ? ordered : rest).add(name);
            }
        }
        activation.accept(sorted(prioritized));
        activation.accept(sorted(create(ordered, kind)));
        activation.accept(create(rest, kind));
    }

    boolean is(String name, Class<?> tier) {
        return container.types.matches(name, tier, true);
    }

    private <P> List<P> create(List<String> names, Class<P> kind) {
        return names.stream().map(name -> container.get(name, kind)).toList();
    }

    <P> List<P> sorted(List<P> processors) {
        return processors.stream().sorted(order).toList();
    }
}
