package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.CreationNotAllowed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.Scope;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.Singletons;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Decides, by a bean's scope, whether a request gets an instance that exists or a new one. */
final class Scopes {
    private record Creation(Thread thread, String bean) {}

    private final BeanContainer container;
    private final Map<String, Scope> custom = new ConcurrentHashMap<>();
    private final Set<Creation> underway = ConcurrentHashMap.newKeySet();

    Scopes(BeanContainer container) {
        this.container = container;
    }

    void add(String name, Scope scope) {
        custom.put(name, scope);
    }

    /** Returns the custom scope of a bean. */
    Scope of(Blueprint blueprint) {
        if (blueprint.isSingleton() || blueprint.isPrototype()) {
            throw new IllegalArgumentException("'" + blueprint.name() + "' is not in a custom scope");
        }
        Scope scope = custom.get(blueprint.definition().scope());
        if (scope == null) {
            throw new IllegalStateException(
                    "There is no custom scope named '" + blueprint.definition().scope() + "'");
        }
        return scope;
    }

    Object obtain(Blueprint blueprint, Supplier<Object> creator) {
        String name = blueprint.name();
        if (blueprint.isSingleton()) {
            return singleton(blueprint, creator);
        }
        if (blueprint.isPrototype()) {
            return whileCreating(name, creator);
        }
        Scope scope = of(blueprint);
        try {
            return scope.get(name, () -> whileCreating(name, creator));
        } catch (IllegalStateException e) {
            throw new CreationFailed(name, "its scope is not active", e);
        }
    }

    /** Only a singleton can be handed out unfinished, so a cycle through any other bean would never end. */
    void refuseCycle(String name) {
        if (underway.contains(new Creation(Thread.currentThread(), name))) {
            throw new InCreation(name, "it is needed for its own creation, and is no singleton");
        }
    }

    /** Tells whether the bean is being created: a singleton by any thread, another bean by this one. */
    boolean isInCreation(String name) {
        return container.singletons.isInCreation(name) || underway.contains(new Creation(Thread.currentThread(), name));
    }

    Object whileCreating(String name, Supplier<Object> creator) {
        Creation creation = new Creation(Thread.currentThread(), name);
        underway.add(creation);
        try {
            return creator.get();
        } finally {
            underway.remove(creation);
        }
    }

    private Object singleton(Blueprint blueprint, Supplier<Object> creator) {
        String name = blueprint.name();
        Singletons singletons = container.singletons;
        Object existing = singletons.finished(name);
        if (existing != null) {
            return existing;
        }
        if (container.teardown.isUnderway()) {
            throw new CreationNotAllowed(name);
        }
        container.startup.checkThread(blueprint);
        return singletons.whileCreating(name, () -> {
            Object fromOtherThread = singletons.finished(name);
            return fromOtherThread != null ? fromOtherThread : singletons.finish(name, createOrUndo(name, creator));
        });
    }

    /** Whoever received the unfinished bean goes down with it. */
    private Object createOrUndo(String name, Supplier<Object> creator) {
        try {
            Object bean = creator.get();
            return bean instanceof Instantiation.Preempted preempted ? preempted.singleton() : bean;
        } catch (ContainerException e) {
            container.teardown.destroy(name);
            throw e;
        }
    }
}
