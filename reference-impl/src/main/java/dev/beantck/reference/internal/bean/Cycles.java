package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Phases 3 and 6: an unfinished singleton may be handed out, and must then end up as what was handed out. */
final class Cycles {
    private final BeanContainer container;

    Cycles(BeanContainer container) {
        this.container = container;
    }

    /** Puts the bare instance on offer. Processors are asked only if somebody takes it. */
    void exposeEarly(Blueprint blueprint, Object bean) {
        if (mayCloseCycle(blueprint)) {
            container.singletons.offerEarly(blueprint.name(), () -> earlyReference(blueprint, bean));
        }
    }

    /** Returns the object to expose, given the bare instance and what initialization made of it. */
    @SuppressWarnings("ReferenceEquality") // A wrapper may well equal what it wraps.
    Object reconcile(Blueprint blueprint, Object bean, Object initialized) {
        Object early = mayCloseCycle(blueprint) ? container.singletons.peek(blueprint.name()) : null;
        if (early == null) {
            return initialized;
        }
        if (initialized == bean) {
            return early;
        }
        if (!container.settings.rawInjection()) {
            requireNoHolders(blueprint.name());
        }
        return initialized;
    }

    /** A holder that nobody has asked for is simply forgotten, without being destroyed. */
    private void requireNoHolders(String name) {
        List<String> holders = new ArrayList<>();
        for (String dependent : container.dependencies.dependentsOf(name)) {
            if (container.definitions.isRequested(dependent)) {
                holders.add(dependent);
            } else {
                container.singletons.remove(dependent);
            }
        }
        if (!holders.isEmpty()) {
            throw new InCreation(name, "it was wrapped after " + holders + " had received it unwrapped");
        }
    }

    private boolean mayCloseCycle(Blueprint blueprint) {
        return container.settings.cycles()
                && blueprint.isSingleton()
                && container.singletons.isInCreation(blueprint.name());
    }

    private @Nullable Object earlyReference(Blueprint blueprint, Object bean) {
        Object reference = bean;
        if (!blueprint.isSynthetic()) {
            for (var processor : container.processors.ofKind(SmartInstantiationProcessor.class)) {
                reference = processor.earlyReference(reference, blueprint.name());
            }
        }
        return reference;
    }
}
