package dev.beantck.reference.internal.container;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.internal.creation.BeanLife;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.store.CustomScopes;
import dev.beantck.reference.internal.store.Destruction;
import dev.beantck.reference.internal.store.Singletons;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each request the instance that the bean's scope calls for. A factory bean is not yet asked for its product. */
public final class ScopedInstances {
    /** The prototypes and custom-scoped beans that each thread is creating. */
    @SuppressWarnings("ThreadLocalUsage") // Each container has beans of its own.
    private final ThreadLocal<Set<String>> unsharedInCreation = ThreadLocal.withInitial(HashSet::new);

    private final Singletons singletons;
    private final CustomScopes scopes;
    private final DependsOn dependsOn;
    private final BackgroundCreation background;
    private final BeanLife life;
    private final Destruction destruction;

    public ScopedInstances(
            Singletons singletons,
            CustomScopes scopes,
            DependsOn dependsOn,
            BackgroundCreation background,
            BeanLife life,
            Destruction destruction) {
        this.singletons = singletons;
        this.scopes = scopes;
        this.dependsOn = dependsOn;
        this.background = background;
        this.life = life;
        this.destruction = destruction;
    }

    @Nullable
    Object obtain(ResolvedDefinition definition, Optional<List<?>> arguments) {
        if (singletons.contains(definition.name())) {
            return singletons.get(definition.name());
        }
        if (definition.has(Flag.ABSTRACT)) {
            throw new CreationFailed(definition.name(), "its definition is abstract", null);
        }
        return definition.isSingleton() ? singleton(definition, arguments) : unshared(definition, arguments);
    }

    private @Nullable Object singleton(ResolvedDefinition definition, Optional<List<?>> arguments) {
        if (!singletons.isUnfinished(definition.name())) {
            dependsOn.createFor(definition);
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
        if (unsharedInCreation.get().contains(definition.name())) {
            throw new InCreation(definition.name(), "it needs itself, and only singletons can form a cycle");
        }
        dependsOn.createFor(definition);
        Supplier<@Nullable Object> creator = () -> {
            unsharedInCreation.get().add(definition.name());
            try {
                return life.create(definition, arguments);
            } finally {
                unsharedInCreation.get().remove(definition.name());
            }
        };
        return definition.isPrototype() ? creator.get() : scopes.obtain(definition, creator);
    }
}
