package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InstantiationFailed;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.state.Blueprint;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a factory bean that does not exist yet will produce, creating as little as it can. */
final class ProductTypes {
    private final BeanContainer container;

    ProductTypes(BeanContainer container) {
        this.container = container;
    }

    /** Unlike {@link #ask}, this lets the factory's failure out. */
    static boolean offers(SmartFactoryBean<?> factory, Class<?> type) {
        Class<?> offered = factory.productType();
        return offered != null && type.isAssignableFrom(offered);
    }

    static @Nullable Class<?> ask(FactoryBean<?> factory) {
        try {
            return factory.productType();
        } catch (Throwable notKnownYet) {
            return null;
        }
    }

    @Nullable
    Class<?> of(Blueprint blueprint, Class<?> factoryType, boolean eager) {
        Method method = container.declaredTypes.factoryMethod(blueprint);
        Class<?> written = typeArgument(method == null ? factoryType : method.getGenericReturnType());
        Recipe recipe = blueprint.definition().recipe();
        if (recipe instanceof Recipe.InstanceMethod made
                && made.declaringClass() == null
                && !container.definitions.contains(made.owner())) {
            // An owner in the parent, or one that is only registered, is overlooked here.
            throw new NoSuchBean("definition of the owner '" + made.owner() + "'");
        }
        boolean trusted = recipe instanceof Recipe.InstanceMethod || recipe instanceof Recipe.Supply;
        if (!eager || (trusted && written != null) || awaitsOwner(recipe)) {
            return written;
        }
        Object earlier =
                blueprint.isSingleton() ? container.singletons.previews().get(blueprint.name()) : null;
        if (earlier != null) {
            // What was built in vain for an earlier question fails this cast.
            return askOrComplete(blueprint, (FactoryBean<?>) earlier);
        }
        if (container.scopes.isInCreation(blueprint.name())
                || (blueprint.isSingleton() && hasUnfinishedOwner(recipe))) {
            return written;
        }
        Object bare;
        try {
            bare = preview(blueprint);
        } catch (Unsatisfied e) {
            throw e;
        } catch (CreationFailed | InstantiationFailed leftForARealRequest) {
            return written;
        }
        if (bare instanceof FactoryBean<?> factory) {
            return askOrComplete(blueprint, factory);
        }
        throw new CreationFailed(blueprint.name(), "it was expected to be a factory bean", null);
    }

    /** While definitions may still be edited, a question is no reason to create the owner of a factory method. */
    private boolean awaitsOwner(@Nullable Recipe recipe) {
        return recipe instanceof Recipe.InstanceMethod method
                && !container.definitions.areFrozen()
                && !container.definitions.isRequested(container.definitions.realName(method.owner()));
    }

    private boolean hasUnfinishedOwner(@Nullable Recipe recipe) {
        return recipe instanceof Recipe.InstanceMethod method && container.singletons.isInCreation(method.owner());
    }

    private Object preview(Blueprint blueprint) {
        Supplier<Object> preview = () -> container.instantiation.preview(blueprint);
        return blueprint.isSingleton()
                ? container.singletons.whileCreating(blueprint.name(), preview)
                : container.scopes.whileCreating(blueprint.name(), preview);
    }

    /** A singleton that cannot answer while bare is created in full and asked again. */
    private @Nullable Class<?> askOrComplete(Blueprint blueprint, FactoryBean<?> bare) {
        Class<?> type = ask(bare);
        try {
            return type == null && blueprint.isSingleton()
                    ? ask(container.lookup.getForQuestion(blueprint.name()))
                    : type;
        } catch (CreationFailed leftForARealRequest) {
            return null;
        }
    }

    /** Returns the class written between the angle brackets of a factory bean type or of one of its supertypes. */
    private static @Nullable Class<?> typeArgument(@Nullable Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            return FactoryBean.class.isAssignableFrom(raw)
                            && generic.getActualTypeArguments()[0] instanceof Class<?> argument
                    ? argument
                    : null;
        }
        if (type instanceof Class<?> plain) {
            return Stream.concat(Stream.of(plain.getGenericInterfaces()), Stream.of(plain.getGenericSuperclass()))
                    .<Class<?>>map(ProductTypes::typeArgument)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        return null;
    }
}
