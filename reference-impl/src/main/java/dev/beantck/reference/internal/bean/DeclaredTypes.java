package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.state.Blueprint;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the type that a blueprint promises, whatever processors will make of it. */
final class DeclaredTypes {
    private final BeanContainer container;

    DeclaredTypes(BeanContainer container) {
        this.container = container;
    }

    @Nullable
    Class<?> of(Blueprint blueprint) {
        blueprint.noteTypeSought();
        Definition definition = blueprint.definition();
        Class<?> known = blueprint.builtType() != null ? blueprint.builtType() : definition.declaredType();
        if (known != null) {
            return known;
        }
        if (definition.declaringRecipe() instanceof Recipe.Construct recipe) {
            return recipe.type();
        }
        Method method = factoryMethod(blueprint);
        return method == null ? null : method.getReturnType();
    }

    @Nullable
    Method factoryMethod(Blueprint blueprint) {
        return blueprint.factoryMethod(() -> findFactoryMethod(blueprint));
    }

    static void requireOtherOwner(Blueprint blueprint, Recipe.InstanceMethod recipe) {
        if (recipe.owner().equals(blueprint.name())) {
            throw new InvalidDefinition(blueprint.name(), "names the bean itself as the owner of its method");
        }
    }

    private @Nullable Method findFactoryMethod(Blueprint blueprint) {
        List<Method> methods = List.of();
        if (blueprint.definition().declaringRecipe() instanceof Recipe.StaticMethod recipe) {
            methods = Overloads.factoryMethods(recipe);
        } else if (blueprint.definition().declaringRecipe() instanceof Recipe.InstanceMethod recipe) {
            requireOtherOwner(blueprint, recipe);
            Class<?> owner =
                    recipe.declaringClass() != null ? recipe.declaringClass() : container.typeOf(recipe.owner());
            if (owner != null) {
                // A static method can be called on the owner, but tells nothing of the type beforehand.
                methods = Overloads.factoryMethods(recipe, owner).stream()
                        .filter(method -> !Modifier.isStatic(method.getModifiers()))
                        .toList();
            }
        }
        int given = blueprint.definition().arguments().size();
        return methods.stream()
                .filter(method -> method.getParameterCount() >= given)
                .findFirst()
                .orElse(null);
    }
}
