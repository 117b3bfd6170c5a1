package dev.beantck.reference.internal.container;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.creation.Initialization;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.store.CreationLocks;
import dev.beantck.reference.internal.store.Singletons;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Asks factory beans for their products, and keeps those that are shared. */
public final class Products {
    /** A product is good for as long as the factory that made it is the singleton. */
    private record Shared(FactoryBean<?> factory, @Nullable Object product) {}

    private final Map<String, Shared> shared = new ConcurrentHashMap<>();
    private final Singletons singletons;
    private final CreationLocks locks;
    private final Initialization initialization;

    public Products(Singletons singletons, CreationLocks locks, Initialization initialization) {
        this.singletons = singletons;
        this.locks = locks;
        this.initialization = initialization;
    }

    /** Returns the product if the instance is a factory bean, and else the instance. */
    @SuppressWarnings("ReferenceEquality") // It must be this very instance.
    public @Nullable Object of(@Nullable Object instance, ResolvedDefinition definition) {
        if (!(instance instanceof FactoryBean<?> factory)) {
            return instance;
        }
        String name = definition.name();
        if (singletons.get(name) != factory || factory instanceof SmartFactoryBean || !factory.sharesProduct()) {
            return make(factory, definition);
        }
        if (!locks.acquire(name)) {
            throw new InCreation(name, "its product is needed in order to make that product");
        }
        try {
            Shared known = shared.get(name);
            if (known == null || known.factory() != factory) {
                known = new Shared(factory, make(factory, definition));
                shared.put(name, known);
            }
            return known.product();
        } finally {
            locks.release(name);
        }
    }

    private @Nullable Object make(FactoryBean<?> factory, ResolvedDefinition definition) {
        Object product;
        try {
            Object raw = factory.product();
            product = raw == null ? null : initialization.afterInit(definition, raw);
        } catch (Exception | Error failure) {
            throw new CreationFailed(definition.name(), "its product could not be made", failure);
        }
        if (product == null && singletons.isUnfinished(definition.name())) {
            throw new InCreation(definition.name(), "a cycle needs its product, and it has none yet");
        }
        return product;
    }
}
