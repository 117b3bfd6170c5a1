package dev.beantck.reference.internal.container;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.internal.definition.DefinitionRegistry;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.store.BeanSource;
import dev.beantck.reference.internal.store.DependencyGraph;

/** Creates the beans that a definition wants to exist first. */
public final class DependsOn {
    private final DefinitionRegistry definitions;
    private final DependencyGraph graph;
    private final BeanSource beans;

    public DependsOn(DefinitionRegistry definitions, DependencyGraph graph, BeanSource beans) {
        this.definitions = definitions;
        this.graph = graph;
        this.beans = beans;
    }

    public void createFor(ResolvedDefinition definition) {
        String name = definition.name();
        for (String wanted : definition.dependsOn()) {
            String dependency = definitions.nameOf(wanted).bean();
            if (graph.reaches(dependency, name)) {
                throw new CreationFailed(name, "it depends on '" + wanted + "', which depends on it", null);
            }
            graph.add(name, dependency);
            try {
                beans.get(wanted);
            } catch (ContainerException failure) {
                throw new CreationFailed(name, "it depends on '" + wanted + "'", failure);
            }
        }
    }
}
