package dev.beantck.reference.internal.registry;

import dev.beantck.reference.annotation.Order;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.reflect.Proxies;
import dev.beantck.reference.processor.DefinitionProcessor;
import java.lang.reflect.AnnotatedElement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of the chain of processors. */
public enum Tier {
    ADDED_BEFORE_REFRESH,
    /** The context's own, which makes its Aware calls. */
    CONTEXT_AWARE,
    /** Those that container processors add, for instance. */
    ADDED_DURING_REFRESH,
    PRIORITY_ORDERED,
    ORDERED,
    UNORDERED,
    /** Detected {@link DefinitionProcessor}s, once all processors are detected. Those for annotations are here. */
    DEFINITION_PROCESSORS,
    /** The context's own, which must see what the others have made of a listener. */
    LISTENER_DETECTION,
    ADDED_AFTER_DETECTION;

    /** The table of tiers: the whole chain, from front to back. */
    static final List<Tier> CHAIN = List.of(
            ADDED_BEFORE_REFRESH,
            CONTEXT_AWARE,
            ADDED_DURING_REFRESH,
            PRIORITY_ORDERED,
            ORDERED,
            UNORDERED,
            DEFINITION_PROCESSORS,
            LISTENER_DETECTION,
            ADDED_AFTER_DETECTION);

    /** The tiers of processors that are beans, in the order in which a context creates them. */
    public static final List<Tier> DETECTED = List.of(PRIORITY_ORDERED, ORDERED, UNORDERED);

    /** {@link Prioritized} objects first, and then by order value. An object without one counts as the highest. */
    public static final Comparator<Object> PRECEDENCE =
            Comparator.comparing(object -> !(object instanceof Prioritized)).thenComparingInt(Tier::orderOf);

    /** Returns the tier of a detected processor, which is settled by its type before it exists. */
    public static Tier of(Class<?> type) {
        if (Prioritized.class.isAssignableFrom(type)) {
            return PRIORITY_ORDERED;
        }
        return Ordered.class.isAssignableFrom(type) ? ORDERED : UNORDERED;
    }

    /** Returns the value of the element's {@link Order}, or the highest. */
    public static int orderOn(AnnotatedElement element) {
        Order order = element.getAnnotation(Order.class);
        return order == null ? Integer.MAX_VALUE : order.value();
    }

    /** Order values count in three tiers. Elsewhere, and among equals, processors stay in the order of their arrival. */
    public <P> Stream<P> arrange(Stream<P> processors) {
        boolean sorted = this == PRIORITY_ORDERED || this == ORDERED || this == DEFINITION_PROCESSORS;
        return sorted ? processors.sorted(PRECEDENCE) : processors;
    }

    private static int orderOf(Object object) {
        return object instanceof Ordered ordered
                ? ordered.order()
                : orderOn(Proxies.unwrap(object).getClass());
    }
}
