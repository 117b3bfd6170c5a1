package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.NullBean;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers a request by name: with the singleton that exists, from the parent, or through the bean's scope. */
final class Lookup {
    private final BeanContainer container;

    Lookup(BeanContainer container) {
        this.container = container;
    }

    /** Returns the bean, or a {@link NullBean}. */
    Object get(String requested, @Nullable List<?> arguments) {
        return get(requested, arguments, null, container.definitions::request);
    }

    /** Returns the bean, which must be of this type. */
    <T> T getAs(String requested, Class<T> type) {
        return getAs(requested, type, container.definitions::request);
    }

    private <T> T getAs(String requested, Class<T> type, Function<String, Blueprint> blueprints) {
        Object bean = get(requested, null, type, blueprints);
        if (!type.isInstance(bean)) {
            throw new WrongType("'" + requested + "'", type);
        }
        return type.cast(bean);
    }

    /** Asks for the bean as this type, and if it is null or of another type, asks again for whatever it is. */
    @Nullable
    Object getPreferablyAs(String requested, Class<?> type) {
        try {
            return NullBean.unmask(getAs(requested, type));
        } catch (WrongType e) {
            return container.get(requested);
        }
    }

    /** Returns a factory bean only to ask it a question, which does not count as a request for it. */
    FactoryBean<?> getForQuestion(String name) {
        return getAs(BeanName.FACTORY_PREFIX + name, FactoryBean.class, container.definitions::blueprint);
    }

    private Object get(
            String requested,
            @Nullable List<?> arguments,
            @Nullable Class<?> type,
            Function<String, Blueprint> blueprints) {
        BeanName name = BeanName.parse(requested, container.definitions);
        container.startup.awaitBackground(name.bean());
        Object singleton = container.singletons.get(name.bean());
        if (singleton != null && arguments == null) {
            return present(name, singleton, type, () -> isDefinedAsSynthetic(name.bean()));
        }
        container.scopes.refuseCycle(name.bean());
        if (container.parent != null && !container.definitions.contains(name.bean())) {
            return container.parent.lookup.get(name.toString(), arguments, type, container.parent.definitions::request);
        }
        try {
            Blueprint blueprint = blueprints.apply(name.bean());
            if (blueprint.isAbstract()) {
                throw new CreationFailed(name.bean(), "its definition is abstract", null);
            }
            createDependsOn(blueprint, type != null);
            Object bean = container.scopes.obtain(blueprint, () -> container.life.create(blueprint, arguments));
            if (bean instanceof FactoryBean) {
                blueprint.provedToBeFactoryBean();
            }
            return present(name, bean, type, blueprint::isSynthetic);
        } catch (ContainerException e) {
            container.definitions.withdraw(name.bean());
            throw e;
        }
    }

    /** Who asked for a type may never have heard of the dependency, so its failure is reported as this bean's. */
    private void createDependsOn(Blueprint blueprint, boolean typed) {
        String name = blueprint.name();
        for (String dependency : List.copyOf(blueprint.definition().dependsOn())) {
            if (container.dependencies.needs(dependency, name)) {
                throw new CreationFailed(name, "it and '" + dependency + "' depend on each other", null);
            }
            container.dependencies.add(name, dependency);
            try {
                get(dependency, null);
            } catch (NoSuchBean e) {
                throw new CreationFailed(name, "it depends on a missing bean", e);
            } catch (CreationFailed e) {
                throw typed ? new CreationFailed(name, "a bean that it depends on failed", e) : e;
            }
        }
    }

    private boolean isDefinedAsSynthetic(String name) {
        return container.definitions.contains(name)
                && container.definitions.blueprint(name).isSynthetic();
    }

    /** Returns what the name stands for: a factory bean's product, unless the factory was asked for. */
    private Object present(BeanName name, Object bean, @Nullable Class<?> type, BooleanSupplier synthetic) {
        container.instantiation.noteLookup(name.bean());
        if (bean instanceof FactoryBean<?> factory) {
            return name.wantsFactory()
                    ? factory
                    : container.products.of(name.bean(), factory, type, synthetic.getAsBoolean());
        }
        if (name.wantsFactory() && !(bean instanceof NullBean)) {
            throw new WrongType("'" + name.bean() + "'", FactoryBean.class);
        }
        return bean;
    }
}
