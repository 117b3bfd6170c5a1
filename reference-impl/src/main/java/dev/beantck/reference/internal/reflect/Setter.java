package dev.beantck.reference.internal.reflect;

import dev.beantck.reference.callback.Aware;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method that sets a property. */
public record Setter(String property, Method method) {
    private static final List<Class<?>> PLAIN_VALUES =
            List.of(CharSequence.class, Number.class, Boolean.class, Character.class, Enum.class, Class.class);

    /** Returns the setters that take another bean and are not among the given properties, in alphabetical order. */
    public static List<Setter> ofCollaborators(Class<?> type, Set<String> given) {
        return allOf(type)
                .filter(setter ->
                        setter.takesCollaborator(type) && given.stream().noneMatch(setter::sets))
                .sorted(Comparator.comparing(Setter::property))
                .toList();
    }

    /** Finds the setter of a property. Of several, one that takes the value as it is comes first. */
    public static Optional<Setter> find(Class<?> type, String property, @Nullable Object value) {
        return allOf(type)
                .filter(setter -> setter.sets(property))
                .min(Comparator.comparing(setter -> !Conversion.fits(value, setter.type())));
    }

    public static Optional<Setter> of(Method method) {
        String name = method.getName();
        if (!name.startsWith("set") || name.length() == 3 || method.getParameterCount() != 1) {
            return Optional.empty();
        }
        String property = Character.toLowerCase(name.charAt(3)) + name.substring(4);
        return Members.isStatic(method) ? Optional.empty() : Optional.of(new Setter(property, method));
    }

    public Class<?> type() {
        return method.getParameterTypes()[0];
    }

    /** Tells whether the setter has this name, so that {@code setURL} answers to {@code URL}. */
    public boolean sets(String name) {
        return property.equals(name) || method.getName().equals("set" + name);
    }

    private static Stream<Setter> allOf(Class<?> type) {
        return Arrays.stream(type.getMethods()).flatMap(method -> of(method).stream());
    }

    /** Tells whether this takes another bean, rather than a plain value or the argument of an Aware callback. */
    private boolean takesCollaborator(Class<?> beanClass) {
        boolean plain = type().isPrimitive() || PLAIN_VALUES.stream().anyMatch(value -> value.isAssignableFrom(type()));
        return !plain
                && Members.supertypes(beanClass).stream()
                        .filter(supertype -> supertype.isInterface() && Aware.class.isAssignableFrom(supertype))
                        .noneMatch(aware ->
                                Members.find(aware, method.getName(), type()).isPresent());
    }
}
