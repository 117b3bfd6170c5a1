package dev.beantck.reference.internal;

import dev.beantck.reference.annotation.Order;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.Prioritized;
import java.lang.reflect.AnnotatedElement;
import java.util.Comparator;
import java.util.function.Function;

/** The one order in which processors and listeners are sorted. */
public final class Ordering {
    /** Prioritized objects first, then by ascending value; objects without a value have the greatest. */
    public static final Comparator<Object> BY_INTERFACE = by(object -> Integer.MAX_VALUE);
    /** As {@link #BY_INTERFACE}, but an {@link Order} on the class gives a value too. */
    public static final Comparator<Object> BY_INTERFACE_OR_ANNOTATION =
            by(object -> annotated(Proxies.targetOf(object).getClass()));

    private Ordering() {}

    /** Returns the value of the element's {@link Order}, or the greatest value. */
    public static int annotated(AnnotatedElement element) {
        Order order = element.getAnnotation(Order.class);
        return order == null ? Integer.MAX_VALUE : order.value();
    }

    private static Comparator<Object> by(Function<Object, Integer> fallback) {
        return Comparator.comparing((Object object) -> !(object instanceof Prioritized))
                .thenComparing(object -> object instanceof Ordered ordered ? ordered.order() : fallback.apply(object));
    }
}
