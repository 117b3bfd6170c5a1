package dev.beantck.reference.internal;

import dev.beantck.reference.Beans;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.Definition;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.internal.autowire.BeanTypes;
import dev.beantck.reference.internal.autowire.CandidateSearch;
import dev.beantck.reference.internal.autowire.ParentContainer;
import dev.beantck.reference.internal.creation.Dependencies;
import dev.beantck.reference.internal.creation.Products;
import dev.beantck.reference.internal.creation.ScopedInstances;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers requests by name and by type, here or in the parent. */
record BeanLookup(
        DefinitionRegistry definitions,
        Singletons singletons,
        ScopedInstances instances,
        Products products,
        BeanTypes types,
        CandidateSearch search,
        Dependencies dependencies,
        Optional<ParentContainer> parent)
        implements Beans {

    @Override
    public @Nullable Object get(String name) {
        return get(definitions.nameOf(name), Optional.empty());
    }

    @Override
    public @Nullable Object get(String name, List<?> arguments) {
        return get(definitions.nameOf(name), Optional.of(arguments));
    }

    @Override
    public <T> T get(Class<T> type) {
        Optional<BeanName> name = search.forLookup(type);
        if (name.isEmpty() && parent.isPresent()) {
            return parent.get().get(type);
        }
        Object bean = name.map(found -> get(found, Optional.empty()))
                .orElseThrow(() -> new NoSuchBean("bean of type " + type.getName()));
        if (!type.isInstance(bean)) {
            throw new WrongType("'" + name.get() + "'", type);
        }
        return type.cast(bean);
    }

    @Override
    public <T> Map<String, T> getAll(Class<T> type) {
        Map<String, T> all = new LinkedHashMap<>();
        for (String name : namesOf(type)) {
            getUnlessInCycle(name).filter(type::isInstance).ifPresent(bean -> all.put(name, type.cast(bean)));
        }
        return all;
    }

    @Override
    public boolean contains(String name) {
        BeanName wanted = definitions.nameOf(name);
        return isHere(wanted)
                || parent.filter(above -> above.contains(wanted.toString())).isPresent();
    }

    @Override
    public @Nullable Class<?> typeOf(String name) {
        BeanName wanted = definitions.nameOf(name);
        return isHere(wanted)
                ? types.typeOf(wanted).orElse(null)
                : parentFor(wanted).typeOf(wanted.toString());
    }

    @Override
    public List<String> namesOf(Class<?> type) {
        return types.search(type, BeanTypes.CONSTRUCT_ANY).stream()
                .map(BeanName::toString)
                .toList();
    }

    private @Nullable Object get(BeanName name, Optional<List<?>> arguments) {
        if (!isHere(name)) {
            Beans above = parentFor(name);
            return arguments.isPresent() ? above.get(name.toString(), arguments.get()) : above.get(name.toString());
        }
        String bean = name.bean();
        ResolvedDefinition definition =
                definitions.find(bean).orElseGet(() -> ResolvedDefinition.unregistered(bean, new Definition()));
        Object instance = instances.obtain(definition, arguments);
        dependencies.noteLookup(bean);
        if (name.factory() && instance != null && !(instance instanceof FactoryBean)) {
            throw new WrongType("'" + bean + "'", FactoryBean.class);
        }
        return name.factory() ? instance : products.of(instance, definition);
    }

    private Optional<Object> getUnlessInCycle(String name) {
        try {
            return Optional.ofNullable(get(name));
        } catch (CreationFailed failure) {
            if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .anyMatch(cause -> cause instanceof InCreation cycle && instances.isInCreation(cycle.bean()))) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private boolean isHere(BeanName name) {
        return definitions.contains(name.bean()) || singletons.contains(name.bean());
    }

    private Beans parentFor(BeanName name) {
        return parent.orElseThrow(() -> new NoSuchBean("bean named '" + name.bean() + "'"));
    }
}
