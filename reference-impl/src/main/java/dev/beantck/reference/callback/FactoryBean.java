package dev.beantck.reference.callback;

import org.jspecify.annotations.Nullable;

/**
 * A bean whose name stands for what it produces. The factory has the full lifecycle. The product is made on demand,
 * is shown to processors after initialization only, and is never destroyed.
 */
public interface FactoryBean<T> {

    @Nullable
    T product() throws Exception;

    /** Returns the product's type, or null if not yet known. May be asked before the factory is populated. */
    @Nullable
    Class<?> productType();

    /** Tells whether one product serves all requests, so that the container may keep it. */
    default boolean sharesProduct() {
        return true;
    }
}
