package dev.beantck.reference.internal.chain;

import dev.beantck.reference.annotation.Order;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.reflect.Proxies;
import java.lang.reflect.AnnotatedElement;
import java.util.Comparator;

/** The order among processors or listeners that say where they belong. Sorting is stable, so ties keep their order. */
public final class Precedence {
    /** {@link Prioritized} objects first, and then by order value. An object without one counts as the highest. */
    public static final Comparator<Object> FIRST_TO_LAST =
            Comparator.comparing(object -> !(object instanceof Prioritized)).thenComparingInt(Precedence::orderOf);

    private Precedence() {}

    /** Returns the value of the element's {@link Order}, or the highest. */
    public static int annotatedOn(AnnotatedElement element) {
        Order order = element.getAnnotation(Order.class);
        return order == null ? Integer.MAX_VALUE : order.value();
    }

    private static int orderOf(Object object) {
        return object instanceof Ordered ordered
                ? ordered.order()
                : annotatedOn(Proxies.unwrap(object).getClass());
    }
}
