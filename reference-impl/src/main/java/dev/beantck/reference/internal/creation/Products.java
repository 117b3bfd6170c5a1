package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.registry.CreationLocks;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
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
    private final ProcessorChain chain;

    public Products(Singletons singletons, CreationLocks locks, ProcessorChain chain) {
        this.singletons = singletons;
        this.locks = locks;
        this.chain = chain;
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
        return locks.releaseAfter(name, () -> {
            Shared known = shared.get(name);
            if (known == null || known.factory() != factory) {
                known = new Shared(factory, make(factory, definition));
                shared.put(name, known);
            }
            return known.product();
        });
    }

    private @Nullable Object make(FactoryBean<?> factory, ResolvedDefinition definition) {
        Object product;
        try {
            Object raw = factory.product();
            product = raw == null ? null : chain.afterInit(definition, raw);
        } catch (Throwable failure) {
            throw new CreationFailed(definition.name(), "its product could not be made", failure);
        }
        if (product == null && singletons.isUnfinished(definition.name())) {
            throw new InCreation(definition.name(), "a cycle needs its product, and it has none yet");
        }
        return product;
    }
}
