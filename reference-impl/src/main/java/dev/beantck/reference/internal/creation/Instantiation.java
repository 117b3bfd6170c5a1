package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.store.BeanSource;
import dev.beantck.reference.internal.store.Singletons;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a definition's recipe. */
public final class Instantiation {
    private final Overloads overloads;
    private final BeanSource beans;
    private final Singletons singletons;
    private final SupplierLookups supplierLookups;

    public Instantiation(
            Overloads overloads, BeanSource beans, Singletons singletons, SupplierLookups supplierLookups) {
        this.overloads = overloads;
        this.beans = beans;
        this.singletons = singletons;
        this.supplierLookups = supplierLookups;
    }

    Creation instantiate(Creation creation) {
        Recipe recipe = creation.definition().recipe();
        Optional<Class<?>> type = creation.classToConstruct();
        if (type.isPresent()) {
            List<Constructor<?>> constructors = creation.nominated().isEmpty()
                    ? List.of(type.get().getDeclaredConstructors())
                    : creation.nominated();
            return made(creation, overloads.callBest(constructors, null, creation));
        }
        if (recipe instanceof Recipe.Supply supply) {
            return made(creation, supply(creation.name(), supply));
        }
        if (recipe instanceof Recipe.StaticMethod method) {
            List<Method> methods = Members.factoryMethods(method.owner(), method.method(), true);
            return made(creation, overloads.callBest(methods, null, creation));
        }
        if (recipe instanceof Recipe.InstanceMethod method) {
            return callOwner(creation, method);
        }
        throw new InvalidDefinition(creation.name(), "has no recipe");
    }

    private @Nullable Object supply(String name, Recipe.Supply recipe) {
        try {
            return supplierLookups.during(name, recipe.supplier());
        } catch (RuntimeException failure) {
            throw new CreationFailed(name, "its supplier failed", failure);
        }
    }

    private Creation callOwner(Creation creation, Recipe.InstanceMethod method) {
        Object owner = beans.getFor(creation.name(), method.owner());
        if (creation.isTopLevelSingleton() && singletons.contains(creation.name())) {
            return creation.completedBy(singletons.get(creation.name())); // The owner has registered it.
        }
        if (owner == null) {
            throw new CreationFailed(
                    creation.name(), "the owner of its method, '" + method.owner() + "', is null", null);
        }
        List<Method> methods = Members.factoryMethods(owner.getClass(), method.method(), false);
        return made(creation, overloads.callBest(methods, owner, creation));
    }

    /** Null is a bean too, but one that nothing more can be done to. */
    private static Creation made(Creation creation, @Nullable Object instance) {
        if (instance != null) {
            return creation.constructed(instance);
        }
        if (!creation.definition().properties().isEmpty()) {
            throw new CreationFailed(creation.name(), "it is null, and so its properties cannot be set", null);
        }
        return creation.completedBy(null);
    }
}
