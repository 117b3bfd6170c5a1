package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.processor.DefinitionProcessor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The life of a bean, in order. Whether a new bean is needed at all is for {@link Lookup} to say. */
final class BeanLife {
    private final BeanContainer container;

    BeanLife(BeanContainer container) {
        this.container = container;
    }

    /** Creates an instance, and returns what the world will see of it, unless it was {@link Instantiation.Preempted}. */
    Object create(Blueprint blueprint, @Nullable List<?> arguments) {
        Object standIn = container.shortcut.offer(blueprint);
        if (standIn != null) {
            return standIn;
        }
        Object bean = container.instantiation.instantiate(blueprint, arguments);
        if (bean instanceof Instantiation.Preempted) {
            return bean;
        }
        showDefinition(blueprint, bean);
        container.cycles.exposeEarly(blueprint, bean);
        container.population.populate(blueprint, bean);
        Object initialized = container.initialization.initialize(blueprint, bean);
        Object exposed = container.cycles.reconcile(blueprint, bean, initialized);
        container.destruction.schedule(blueprint, bean);
        return exposed;
    }

    private void showDefinition(Blueprint blueprint, Object bean) {
        try {
            blueprint.showOnce(() -> container
                    .processors
                    .ofKind(DefinitionProcessor.class)
                    .forEach(processor -> processor.merged(blueprint.definition(), bean.getClass(), blueprint.name())));
        } catch (Throwable e) {
            throw new CreationFailed(blueprint.name(), "a definition processor failed", e);
        }
    }
}
