package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Definition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far one bean has come.
 *
 * @param given the arguments of the request, which replace the defined ones
 * @param nominated the constructors that processors chose
 * @param original the object first constructed
 * @param bean what the container will hand out
 * @param complete whether the remaining steps do not apply
 */
public record Creation(
        ResolvedDefinition definition,
        Optional<List<?>> given,
        List<Constructor<?>> nominated,
        @Nullable Object original,
        @Nullable Object bean,
        boolean complete) {

    Creation(ResolvedDefinition definition, Optional<List<?>> given) {
        this(definition, given, List.of(), null, null, false);
    }

    /** Takes up an object that was made elsewhere. */
    public static Creation of(String name, Object instance) {
        return new Creation(ResolvedDefinition.unregistered(name, new Definition()), Optional.empty())
                .constructed(instance);
    }

    String name() {
        return definition.name();
    }

    Object instance() {
        return Objects.requireNonNull(original);
    }

    /** A request with arguments passes over the supplier, which could not take them. */
    Optional<Class<?>> classToConstruct() {
        if (definition.recipe() instanceof Recipe.Supply supply && given.isPresent()) {
            return Optional.of(supply.type());
        }
        return definition.recipe() instanceof Recipe.Construct recipe ? Optional.of(recipe.type()) : Optional.empty();
    }

    Creation following(ResolvedDefinition edited, List<Constructor<?>> constructors) {
        return new Creation(edited, given, constructors, original, bean, false);
    }

    Creation constructed(Object instance) {
        return new Creation(definition, given, nominated, instance, instance, false);
    }

    Creation exposing(Object replacement) {
        return new Creation(definition, given, nominated, original, replacement, false);
    }

    Creation completedBy(@Nullable Object result) {
        return new Creation(definition, given, nominated, original, result, true);
    }
}
