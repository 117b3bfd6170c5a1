package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Link;
import dev.beantck.reference.internal.definition.DefinitionRegistry;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.store.BeanSource;
import dev.beantck.reference.internal.store.DependencyGraph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the {@link Link}s among a definition's values into beans. */
public final class Links {
    private final DefinitionRegistry definitions;
    private final DependencyGraph graph;
    private final BeanSource beans;

    public Links(DefinitionRegistry definitions, DependencyGraph graph, BeanSource beans) {
        this.definitions = definitions;
        this.graph = graph;
        this.beans = beans;
    }

    List<@Nullable Object> resolveArguments(ResolvedDefinition holder) {
        List<@Nullable Object> arguments = new ArrayList<>();
        holder.arguments()
                .forEach(value -> arguments.add(resolve(holder, "argument " + (arguments.size() + 1), value)));
        return arguments;
    }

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

    private @Nullable Object createInner(ResolvedDefinition outer, Link.Inner link) {
        ResolvedDefinition inner = definitions.resolveInner(link.name(), link.definition(), outer);
        if (inner.isSingleton()) {
            inner = definitions.resolveInner(unusedName(link.name()), link.definition(), outer);
        }
        graph.addInner(outer.name(), inner.name());
        return beans.createInner(inner);
    }

    /** A singleton is destroyed by its name, so no two may share one. */
    private String unusedName(String wanted) {
        String name = wanted;
        for (int number = 1;
                definitions.contains(name) || !graph.dependentsOf(name).isEmpty();
                number++) {
            name = wanted + "#" + number;
        }
        return name;
    }
}
