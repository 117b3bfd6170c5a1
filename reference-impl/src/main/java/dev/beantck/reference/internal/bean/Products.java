package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.state.NullBean;
import dev.beantck.reference.internal.state.Processors;
import dev.beantck.reference.internal.state.Singletons;
import org.jspecify.annotations.Nullable;

/** The short life of a factory bean's product: it is made, passes the processors once, and may be kept. */
final class Products {
    private final Singletons singletons;
    private final Processors processors;

    Products(Singletons singletons, Processors processors) {
        this.singletons = singletons;
        this.processors = processors;
    }

    /** Returns the product for a request, which may have named a type. */
    Object of(String name, FactoryBean<?> factory, @Nullable Class<?> type, boolean synthetic) {
        Object kept = singletons.product(name);
        if (kept != null) {
            return kept;
        }
        boolean shared = factory.sharesProduct() && singletons.isFinished(name);
        Object product = make(name, factory, type);
        if (!shared) {
            return synthetic ? product : process(name, product);
        }
        // The factory or a processor may have looked the product up meanwhile.
        kept = singletons.product(name);
        if (kept != null) {
            return kept;
        }
        Object processed = synthetic || singletons.isInCreation(name)
                ? product
                : singletons.whileCreating(name, () -> process(name, product));
        if (singletons.isFinished(name) && !(factory instanceof SmartFactoryBean)) {
            singletons.keepProduct(name, processed);
        }
        return processed;
    }

    private Object make(String name, FactoryBean<?> factory, @Nullable Class<?> type) {
        Object product =
                Failures.wrap(name, "its factory bean", () -> declines(factory, type) ? null : factory.product());
        if (product == null && singletons.isInCreation(name)) {
            throw new InCreation(name, "its factory bean is unfinished and has no product yet");
        }
        return NullBean.mask(product);
    }

    /** A smart factory makes nothing for a request that its product would not satisfy. */
    private static boolean declines(FactoryBean<?> factory, @Nullable Class<?> type) {
        return type != null && factory instanceof SmartFactoryBean<?> smart && !ProductTypes.offers(smart, type);
    }

    private Object process(String name, Object product) {
        return Failures.wrap(name, "processing the product", () -> processors.afterInit(product, name));
    }
}
