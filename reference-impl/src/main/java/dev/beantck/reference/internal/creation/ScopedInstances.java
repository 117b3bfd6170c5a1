package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.internal.registry.CreationLocks;
import dev.beantck.reference.internal.registry.CustomScopes;
import dev.beantck.reference.internal.registry.Destruction;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each request the instance that the bean's scope calls for. A factory bean is not yet asked for its product. */
public record ScopedInstances(
        Singletons singletons,
        CreationLocks locks,
        CustomScopes scopes,
        Dependencies dependencies,
        BackgroundCreation background,
        BeanLife life,
        Destruction destruction) {

    public @Nullable Object obtain(ResolvedDefinition definition, Optional<List<?>> arguments) {
        if (singletons.contains(definition.name())) {
            return singletons.get(definition.name());
        }
        if (definition.has(Flag.ABSTRACT)) {
            throw new CreationFailed(definition.name(), "its definition is abstract", null);
        }
        return definition.isSingleton() ? singleton(definition, arguments) : unshared(definition, arguments);
    }

    public boolean isInCreation(String name) {
        return locks.isHeld(name) || locks.isHeld(ownLock(name));
    }

    public @Nullable Object createInner(ResolvedDefinition definition) {
        dependencies.createDependsOn(definition);
        return life.create(definition, Optional.empty());
    }

    /** Only constructs the bean, unless it is under way or its owner would have to be created. */
    public Optional<Object> construct(ResolvedDefinition definition) {
        if (!definition.owner().map(singletons::contains).orElse(true) || !locks.tryAcquire(definition.name())) {
            return Optional.empty();
        }
        return Optional.ofNullable(locks.releaseAfter(definition.name(), () -> life.construct(definition)));
    }

    private @Nullable Object singleton(ResolvedDefinition definition, Optional<List<?>> arguments) {
        if (!singletons.isUnfinished(definition.name())) {
            dependencies.createDependsOn(definition);
        }
        background.admit(definition);
        return singletons.obtain(definition.name(), () -> {
            try {
                return life.create(definition, arguments);
            } catch (CreationFailed failure) {
                destruction.destroy(definition.name()); // Its inner beans, and the partners that hold it.
                throw failure;
            }
        });
    }

    private @Nullable Object unshared(ResolvedDefinition definition, Optional<List<?>> arguments) {
        String lock = ownLock(definition.name());
        if (locks.isHeld(lock)) {
            throw new InCreation(definition.name(), "it needs itself, and only singletons can form a cycle");
        }
        dependencies.createDependsOn(definition);
        locks.tryAcquire(lock);
        Supplier<@Nullable Object> creator = () -> life.create(definition, arguments);
        return locks.releaseAfter(lock, definition.isPrototype() ? creator : () -> scopes.obtain(definition, creator));
    }

    /** Each thread has a lock of its own for a bean that is no singleton, so only a cycle finds it taken. */
    private static String ownLock(String name) {
        return name + " on thread " + Thread.currentThread().getId();
    }
}
