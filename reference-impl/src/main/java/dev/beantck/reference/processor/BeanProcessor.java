package dev.beantck.reference.processor;

import org.jspecify.annotations.Nullable;

/**
 * Sees each bean around its init callbacks, and may replace it. Processors form a chain, in which each is handed the
 * answer of the one before. A null answer ends that pass, and the object last handed over carries on.
 */
public interface BeanProcessor {

    /** Called on the populated bean. The init callbacks go to the last answer. */
    default @Nullable Object beforeInit(Object bean, String name) {
        return bean;
    }

    /** Called on the initialized bean, and also on stand-ins and on the products of factory beans. */
    default @Nullable Object afterInit(Object bean, String name) {
        return bean;
    }
}
