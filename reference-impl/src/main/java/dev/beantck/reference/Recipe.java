package dev.beantck.reference;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a bean's instance comes from. */
public sealed interface Recipe {

    /** A constructor of the class. */
    record Construct(Class<?> type) implements Recipe {}

    /** A static method, which may return null. */
    record StaticMethod(Class<?> owner, String method) implements Recipe {}

    /**
     * A method of another bean, which may return null.
     *
     * @param declaringClass where to look for the method; if null, in the class that the owner turns out to have
     */
    record InstanceMethod(
            String owner, String method, @Nullable Class<?> declaringClass) implements Recipe {
        public InstanceMethod(String owner, String method) {
            this(owner, method, null);
        }
    }

    /** A supplier, which may return null. The beans it looks up count as the new bean's dependencies. */
    record Supply(Class<?> type, Supplier<?> supplier) implements Recipe {}
}
