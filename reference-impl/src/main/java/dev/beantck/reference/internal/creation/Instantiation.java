package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.registry.BeanSource;
import dev.beantck.reference.internal.registry.Singletons;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a definition's recipe. */
public record Instantiation(Overloads overloads, Dependencies dependencies, BeanSource beans, Singletons singletons) {

    Creation instantiate(Creation creation) {
        Recipe recipe = creation.definition().recipe();
        Optional<Class<?>> type = creation.classToConstruct();
        if (type.isPresent()) {
            List<Constructor<?>> all = List.of(type.get().getDeclaredConstructors());
            return call(creation.nominated().isEmpty() ? all : creation.nominated(), null, creation);
        }
        if (recipe instanceof Recipe.Supply supply) {
            return made(creation, dependencies.supply(creation.name(), supply.supplier()));
        }
        if (recipe instanceof Recipe.StaticMethod method) {
            return call(Members.factoryMethods(method.owner(), method.method(), true), null, creation);
        }
        if (recipe instanceof Recipe.InstanceMethod method) {
            return callOwner(creation, method);
        }
        throw new InvalidDefinition(creation.name(), "has no recipe");
    }

    private Creation callOwner(Creation creation, Recipe.InstanceMethod method) {
        Object owner = beans.getFor(creation.name(), method.owner());
        if (creation.definition().isTopLevelSingleton() && singletons.contains(creation.name())) {
            return creation.completedBy(singletons.get(creation.name())); // The owner has registered it.
        }
        if (owner == null) {
            throw new CreationFailed(creation.name(), "the owner of its method is null", null);
        }
        return call(Members.factoryMethods(owner.getClass(), method.method(), false), owner, creation);
    }

    private Creation call(List<? extends Executable> choices, @Nullable Object owner, Creation creation) {
        return made(creation, overloads.callBest(choices, owner, creation));
    }

    /** Null is a bean too, but one that nothing more can be done to. */
    private static Creation made(Creation creation, @Nullable Object instance) {
        if (instance == null && !creation.definition().properties().isEmpty()) {
            throw new CreationFailed(creation.name(), "it is null, and so its properties cannot be set", null);
        }
        return instance == null ? creation.completedBy(null) : creation.constructed(instance);
    }
}
