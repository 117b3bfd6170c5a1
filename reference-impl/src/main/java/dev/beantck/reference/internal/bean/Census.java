package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.state.Blueprint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists the beans of a type: first those that are defined, then those that are only registered. */
public final class Census {
    private final BeanContainer container;

    Census(BeanContainer container) {
        this.container = container;
    }

    /**
     * Returns the names whose beans have this type, with {@code &} where the factory has it and the product not. See
     * {@link Types} for what eager means.
     */
    public List<String> namesOf(Class<?> type, boolean eager) {
        return namesWhere(form -> container.types.matches(form, type, eager), eager);
    }

    /** Returns the names of the singletons of this type, and creates nothing. */
    public List<String> singletonsOf(Class<?> type) {
        return namesWhere(
                form -> mayBeSingleton(form)
                        && container.types.matches(form, type, false)
                        && container.types.isSingleton(form),
                false);
    }

    /** Rules out what it can before the type is asked for. A product counts only if its factory exists. */
    private boolean mayBeSingleton(String form) {
        BeanName name = BeanName.parse(form, container.definitions);
        Blueprint blueprint =
                container.definitions.contains(name.bean()) ? container.definitions.blueprint(name.bean()) : null;
        if (blueprint == null || !container.types.isFactoryBean(blueprint)) {
            return container.types.isSingleton(form);
        }
        return container.singletons.isFinished(name.bean()) || (blueprint.isSingleton() && name.wantsFactory());
    }

    private List<String> namesWhere(Predicate<String> wanted, boolean eager) {
        Set<String> found = new LinkedHashSet<>();
        for (String name : container.definitions.namesInPlace()) {
            defined(name, wanted, eager).ifPresent(found::add);
        }
        for (String name : container.singletons.registeredNames()) {
            registered(name, wanted).ifPresent(found::add);
        }
        return List.copyOf(found);
    }

    /** Goes by the definition, and so overlooks a factory bean that was registered in place of a plain bean. */
    private Optional<String> defined(String name, Predicate<String> wanted, boolean eager) {
        try {
            Blueprint blueprint = container.definitions.blueprint(name);
            return blueprint.isAbstract() || (!eager && awaitsProduct(blueprint))
                    ? Optional.empty()
                    : firstForm(name, container.types.isFactoryBean(blueprint), wanted);
        } catch (NoSuchBean removed) {
            // The definition is gone, or that of its factory method's owner.
            return Optional.empty();
        } catch (InvalidDefinition e) {
            if (eager) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private Optional<String> registered(String name, Predicate<String> wanted) {
        try {
            return firstForm(name, container.types.isFactoryBean(name), wanted);
        } catch (NoSuchBean destroyed) {
            return Optional.empty();
        }
    }

    private static Optional<String> firstForm(String name, boolean factoryBean, Predicate<String> wanted) {
        return (factoryBean ? Stream.of(name, BeanName.FACTORY_PREFIX + name) : Stream.of(name))
                .filter(wanted)
                .findFirst();
    }

    /** Tells whether the bean comes from a method of a product whose factory does not exist yet. */
    private boolean awaitsProduct(Blueprint blueprint) {
        return blueprint.definition().declaringRecipe() instanceof Recipe.InstanceMethod recipe
                && container.types.isFactoryBean(recipe.owner())
                && !container.singletons.isFinished(recipe.owner());
    }
}
