package dev.beantck.reference.internal.state;

import org.jspecify.annotations.Nullable;

/** Stands for a null bean inside the container, where null means "no bean". Processors and scopes may see it. */
public final class NullBean {
    private NullBean() {}

    /** Returns the object, or a placeholder for null. */
    public static Object mask(@Nullable Object bean) {
        return bean == null ? new NullBean() : bean;
    }

    /** Returns the object, or null for a placeholder. */
    public static @Nullable Object unmask(Object bean) {
        return bean instanceof NullBean ? null : bean;
    }

    @Override
    public String toString() {
        return "null";
    }
}
