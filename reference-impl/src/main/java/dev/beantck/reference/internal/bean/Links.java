package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.Link;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.NullBean;
import org.jspecify.annotations.Nullable;

/** Turns the links in a definition into the beans they stand for. */
final class Links {
    private final BeanContainer container;

    Links(BeanContainer container) {
        this.container = container;
    }

    @Nullable
    Object resolve(Blueprint holder, @Nullable Object value) {
        try {
            if (value instanceof Link.To link) {
                return container.wiring.named(holder.name(), link.bean());
            }
            Object resolved = value instanceof Link.Inner inner ? create(holder, inner) : value;
            return resolved == null ? null : NullBean.unmask(resolved);
        } catch (ContainerException e) {
            throw new CreationFailed(holder.name(), "a bean that it refers to is not to be had", e);
        }
    }

    private Object create(Blueprint holder, Link.Inner inner) {
        boolean singleton = holder.isSingleton()
                && container.definitions.merge(inner.name(), inner.definition()).isSingleton();
        String name = singleton ? unused(inner.name()) : inner.name();
        Blueprint blueprint = container.definitions.merge(name, inner.definition());
        if (blueprint.isSingleton()) {
            blueprint.definition().scope(holder.definition().scope());
        }
        container.teardown.addInner(holder.name(), name);
        for (String dependency : blueprint.definition().dependsOn()) {
            container.dependencies.add(name, dependency);
            container.get(dependency);
        }
        Object bean = Instantiation.Preempted.refuse(blueprint, container.life.create(blueprint, null));
        return bean instanceof FactoryBean<?> factory
                ? container.products.of(name, factory, null, blueprint.isSynthetic())
                : bean;
    }

    /** An inner singleton is destroyed under its name, which must therefore be its own. */
    private String unused(String name) {
        String candidate = name;
        for (int i = 1; isTaken(candidate); i++) {
            candidate = name + "#" + i;
        }
        return candidate;
    }

    private boolean isTaken(String name) {
        return container.containsLocally(name)
                || !container.dependencies.dependentsOf(name).isEmpty();
    }
}
