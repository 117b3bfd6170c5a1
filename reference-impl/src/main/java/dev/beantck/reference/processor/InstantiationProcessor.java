package dev.beantck.reference.processor;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A processor that can replace the construction of a bean, or steer its population. */
public interface InstantiationProcessor extends BeanProcessor {

    /**
     * Offers a stand-in, or null. The first stand-in becomes the bean and meets no callback but {@link #afterInit}. If
     * all decline, the definition is not offered again.
     */
    default @Nullable Object beforeInstantiation(Class<?> type, String name) {
        return null;
    }

    /** Sees the bare instance. Answering false skips all that remains of population. */
    default boolean afterInstantiation(Object bean, String name) {
        return true;
    }

    /** Returns the values for the setters, with their links unresolved. Null skips all that remains of population. */
    default @Nullable Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
        return values;
    }
}
