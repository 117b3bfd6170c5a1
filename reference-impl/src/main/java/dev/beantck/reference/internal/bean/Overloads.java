package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InstantiationFailed;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.state.Blueprint;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Chooses among constructors or factory methods: public before others, then the longest that can be satisfied. */
final class Overloads {
    private static final Comparator<Executable> PREFERENCE = Comparator.comparing(
                    (Executable candidate) -> !Modifier.isPublic(candidate.getModifiers()))
            .thenComparing(Executable::getParameterCount, Comparator.reverseOrder());

    /** A choice, with a value for each parameter. */
    record Call(Executable executable, List<?> arguments) {
        @Nullable
        Object invoke(@Nullable Object owner) {
            try {
                return Reflection.call(executable, owner, arguments);
            } catch (Throwable e) {
                throw new InstantiationFailed(executable + " threw", e);
            }
        }
    }

    private final BeanContainer container;
    private final Map<Blueprint, Choices> chosen = Collections.synchronizedMap(new WeakHashMap<>());

    Overloads(BeanContainer container) {
        this.container = container;
    }

    static List<Method> factoryMethods(Recipe.StaticMethod recipe) {
        return named(recipe.owner(), recipe.method(), true);
    }

    static List<Method> factoryMethods(Recipe.InstanceMethod recipe, Class<?> owner) {
        return named(Objects.requireNonNullElse(recipe.declaringClass(), owner), recipe.method(), false);
    }

    private static List<Method> named(Class<?> owner, String name, boolean staticOnly) {
        return Reflection.methods(owner).stream()
                .filter(method ->
                        method.getName().equals(name) && (!staticOnly || Modifier.isStatic(method.getModifiers())))
                .toList();
    }

    static Call withoutArguments(Class<?> type) {
        try {
            return new Call(type.getDeclaredConstructor(), List.of());
        } catch (NoSuchMethodException e) {
            throw new InstantiationFailed(type + " needs arguments", e);
        }
    }

    /** Explicit arguments must fit exactly. Defined ones come first, and autowiring may supply the rest. */
    Call choose(
            Blueprint blueprint, List<? extends Executable> candidates, @Nullable List<?> explicit, boolean autowire) {
        List<?> given = explicit != null ? explicit : definedArguments(blueprint);
        int most = autowire && explicit == null ? Integer.MAX_VALUE : given.size();
        CreationFailed failure = new CreationFailed(
                blueprint.name(), "no constructor or factory method takes " + given.size() + " argument(s)", null);
        for (Executable candidate : candidates.stream().sorted(PREFERENCE).toList()) {
            if (candidate.getParameterCount() >= given.size() && candidate.getParameterCount() <= most) {
                try {
                    return new Call(candidate, complete(blueprint, candidate, given));
                } catch (Unsatisfied e) {
                    failure = e;
                }
            }
        }

        // Explicit arguments of the wrong type are passed all the same, so that the call is what fails.
        // A bean method is known beforehand to its own definition, so it is passed even the wrong number of them.
        Executable misfit = candidates.stream()
                .filter(candidate -> explicit != null
                        && (candidate.getParameterCount() == given.size()
                                || (autowire && candidate.isAnnotationPresent(Bean.class))))
                .findFirst()
                .orElse(null);
        if (misfit == null) {
            throw failure;
        }
        return new Call(misfit, given);
    }

    private List<?> definedArguments(Blueprint blueprint) {
        return List.copyOf(blueprint.definition().arguments()).stream()
                .map(value -> container.links.resolve(blueprint, value))
                .toList();
    }

    /** Choices are remembered only once every parameter has a value. From then on their failures pass unwrapped. */
    private List<?> complete(Blueprint blueprint, Executable candidate, List<?> given) {
        String name = blueprint.name();
        Choices choices = chosen.getOrDefault(blueprint, Choices.ofParameters(container, name));
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Parameter parameter : candidate.getParameters()) {
            try {
                arguments.add(
                        arguments.size() < given.size()
                                ? container.convert(given.get(arguments.size()), parameter.getType())
                                : choices.valueFor(InjectionPoint.of(parameter, true)));
            } catch (ContainerException e) {
                boolean autowired = arguments.size() >= given.size();
                throw autowired && blueprint.settled() != null
                        ? e
                        : new Unsatisfied(name, parameter + " of " + candidate, autowired ? e : null);
            }
        }
        choices.confirm();
        chosen.put(blueprint, choices);
        return arguments;
    }
}
