package dev.beantck.reference.internal.registry;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.reflect.Members;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Definition} and its parents say about a bean, at one moment.
 *
 * @param topLevel whether the name leads to this definition, which it does not for an inner bean
 */
public record ResolvedDefinition(
        String name,
        boolean topLevel,
        @Nullable Recipe recipe,
        @Nullable Class<?> declaredType,
        String scope,
        boolean lazy,
        boolean primary,
        @Nullable String qualifier,
        Set<Flag> flags,
        List<String> dependsOn,
        List<Object> arguments,
        Map<String, Object> properties,
        Autowire autowire,
        @Nullable MethodChoice initMethod,
        @Nullable MethodChoice destroyMethod,
        Set<String> claimedProperties,
        Set<String> claimedInitMethods,
        Set<String> claimedDestroyMethods) {

    /** Describes an object that the container neither keeps nor has a definition of. */
    public static ResolvedDefinition unregistered(String name, Definition definition) {
        return of(name, false, definition.scope(Definition.PROTOTYPE));
    }

    static ResolvedDefinition of(String name, boolean topLevel, Definition definition) {
        Set<Flag> flags = EnumSet.allOf(Flag.class);
        flags.removeIf(flag -> !definition.has(flag));
        return new ResolvedDefinition(
                name,
                topLevel,
                definition.recipe(),
                definition.declaredType(),
                definition.scope(),
                definition.lazy(),
                definition.isPrimary(),
                definition.qualifier(),
                Collections.unmodifiableSet(flags),
                List.copyOf(definition.dependsOn()),
                Collections.unmodifiableList(new ArrayList<>(definition.arguments())),
                Collections.unmodifiableMap(new LinkedHashMap<>(definition.properties())),
                definition.autowire(),
                definition.initMethod(),
                definition.destroyMethod(),
                Set.copyOf(definition.claimedProperties()),
                Set.copyOf(definition.claimedInitMethods()),
                Set.copyOf(definition.claimedDestroyMethods()));
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public boolean isSingleton() {
        return scope.equals(Definition.SINGLETON);
    }

    public boolean isTopLevelSingleton() {
        return topLevel && isSingleton();
    }

    public boolean isPrototype() {
        return scope.equals(Definition.PROTOTYPE);
    }

    /** Returns the bean whose method makes this one. */
    public Optional<String> owner() {
        return recipe instanceof Recipe.InstanceMethod method ? Optional.of(method.owner()) : Optional.empty();
    }

    /** Finds the init or destroy method that a choice names. */
    public Optional<Method> methodFor(@Nullable MethodChoice choice, Object bean) {
        if (choice instanceof MethodChoice.Named required) {
            String lack =
                    "names " + required.name() + "(), which " + bean.getClass().getName() + " lacks";
            return Optional.of(Members.find(bean.getClass(), required.name())
                    .orElseThrow(() -> new InvalidDefinition(name, lack)));
        }
        return choice instanceof MethodChoice.IfPresent wanted
                ? Members.find(bean.getClass(), wanted.name())
                : Optional.empty();
    }

    /** Lets the editor change a working copy, and returns the outcome. */
    public ResolvedDefinition edited(Consumer<Definition> editor) {
        Definition copy =
                new Definition().scope(scope).lazy(lazy).primary(primary).autowire(autowire);
        Optional.ofNullable(recipe).ifPresent(copy::recipe);
        Optional.ofNullable(declaredType).ifPresent(copy::declaredType);
        Optional.ofNullable(qualifier).ifPresent(copy::qualifier);
        Optional.ofNullable(initMethod).ifPresent(copy::initMethod);
        Optional.ofNullable(destroyMethod).ifPresent(copy::destroyMethod);
        flags.forEach(copy::with);
        copy.dependsOn().addAll(dependsOn);
        copy.arguments().addAll(arguments);
        copy.properties().putAll(properties);
        editor.accept(copy);
        return of(name, topLevel, copy);
    }
}
