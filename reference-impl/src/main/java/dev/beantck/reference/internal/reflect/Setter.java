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
    public static List<Setter> ofCollaborators(Object bean, Set<String> given) {
        return allOf(bean)
                .filter(setter -> setter.takesCollaborator(bean.getClass()) && !setter.setsAny(given))
                .sorted(Comparator.comparing(Setter::property))
                .toList();
    }

    /** Finds the setter of a property. Of several, one that takes the value as it is comes first. */
    public static Optional<Setter> find(Object bean, String property, @Nullable Object value) {
        return allOf(bean)
                .filter(setter -> setter.setsAny(Set.of(property)))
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

    /** A property may keep its capital, so that {@code setURL} answers to {@code URL}. */
    public boolean setsAny(Set<String> properties) {
        return properties.contains(property)
                || properties.contains(method.getName().substring(3));
    }

    private static Stream<Setter> allOf(Object bean) {
        return Arrays.stream(bean.getClass().getMethods()).flatMap(method -> of(method).stream());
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
