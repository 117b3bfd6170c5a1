package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Link;
import dev.beantck.reference.internal.registry.BeanSource;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.DependencyGraph;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways in which a definition leads to other beans: links, depends-on, and the lookups of its supplier. */
public final class Dependencies {
    @SuppressWarnings("ThreadLocalUsage") // Each container has suppliers of its own.
    private final ThreadLocal<String> beingSupplied = new ThreadLocal<>();

    private final DefinitionRegistry definitions;
    private final DependencyGraph graph;
    private final BeanSource beans;

    public Dependencies(DefinitionRegistry definitions, DependencyGraph graph, BeanSource beans) {
        this.definitions = definitions;
        this.graph = graph;
        this.beans = beans;
    }

    /** Makes a bean that a supplier looks up a dependency of the bean that it supplies. */
    public void noteLookup(String lookedUp) {
        Optional.ofNullable(beingSupplied.get()).ifPresent(bean -> graph.add(bean, lookedUp));
    }

    @Nullable
    Object supply(String name, Supplier<?> supplier) {
        String outer = beingSupplied.get();
        beingSupplied.set(name);
        try {
            return supplier.get();
        } catch (RuntimeException failure) {
            throw new CreationFailed(name, "its supplier failed", failure);
        } finally {
            beingSupplied.set(outer);
        }
    }

    void createDependsOn(ResolvedDefinition definition) {
        for (String wanted : definition.dependsOn()) {
            String dependency = definitions.nameOf(wanted).bean();
            if (graph.reaches(dependency, definition.name())) {
                throw new CreationFailed(definition.name(), "it depends on '" + wanted + "', and that on it", null);
            }
            graph.add(definition.name(), dependency);
            resolve(definition, "depends-on", new Link.To(wanted));
        }
    }

    /** Returns the bean that a link stands for, or any other value as it is. */
    @Nullable
    Object resolve(ResolvedDefinition holder, String member, @Nullable Object value) {
        try {
            if (value instanceof Link.To link) {
                return beans.getFor(holder.name(), link.bean());
            }
            return value instanceof Link.Inner inner ? createInner(holder, inner) : value;
        } catch (ContainerException failure) {
            throw new Unsatisfied(holder.name(), member, failure);
        }
    }

    /** A singleton is destroyed by its name, so no two may share one. */
    private @Nullable Object createInner(ResolvedDefinition outer, Link.Inner link) {
        ResolvedDefinition inner = definitions.resolveInner(link.name(), link.definition(), outer);
        for (int number = 1; inner.isSingleton() && isTaken(inner.name()); number++) {
            inner = definitions.resolveInner(link.name() + "#" + number, link.definition(), outer);
        }
        graph.addInner(outer.name(), inner.name());
        return beans.createInner(inner);
    }

    private boolean isTaken(String name) {
        return beans.contains(name) || !graph.dependentsOf(name).isEmpty();
    }
}
