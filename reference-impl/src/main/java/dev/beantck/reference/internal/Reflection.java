package dev.beantck.reference.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and calls members of any visibility. */
public final class Reflection {
    private static final ClassValue<List<Method>> DECLARED_METHODS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<String> names = SourceOrder.methodNames(type);
            return Stream.of(type.getDeclaredMethods())
                    .filter(method -> !method.isSynthetic())
                    .sorted(Comparator.comparing((Method method) -> names.indexOf(method.getName()))
                            .thenComparing(Method::toString))
                    .toList();
        }
    };

    private Reflection() {}

    /** Calls a constructor or method, and throws what it throws. */
    public static @Nullable Object call(Executable executable, @Nullable Object target, List<?> arguments)
            throws Exception {
        executable.trySetAccessible();
        try {
            return executable instanceof Method method
                    ? method.invoke(target, arguments.toArray())
                    : ((Constructor<?>) executable).newInstance(arguments.toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    /** Returns the class and its superclasses below {@code Object}, the topmost first. */
    public static List<Class<?>> lineage(Class<?> type) {
        List<Class<?>> lineage = new ArrayList<>();
        for (Class<?> next = type; next != null && next != Object.class; next = next.getSuperclass()) {
            lineage.add(0, next);
        }
        return lineage;
    }

    /** Returns the methods written in this very class, in the order of the source. */
    public static List<Method> declaredMethods(Class<?> type) {
        return DECLARED_METHODS.get(type);
    }

    /** Returns the methods of the class and its superclasses that are not overridden, those of a subclass first. */
    public static List<Method> methods(Class<?> type) {
        List<Method> methods = new ArrayList<>();
        for (Class<?> level : lineage(type)) {
            List<Method> declared = declaredMethods(level);
            methods.removeIf(inherited -> declared.stream().anyMatch(method -> overrides(method, inherited)));
            methods.addAll(0, declared);
        }
        return methods;
    }

    /** Tells whether a method of a subclass overrides one that was declared further up. */
    public static boolean overrides(Method method, Method inherited) {
        int modifiers = inherited.getModifiers();
        boolean visible = Modifier.isPublic(modifiers)
                || Modifier.isProtected(modifiers)
                || (!Modifier.isPrivate(modifiers) && packageOf(method).equals(packageOf(inherited)));
        return visible
                && method.getName().equals(inherited.getName())
                && Arrays.equals(method.getParameterTypes(), inherited.getParameterTypes());
    }

    private static String packageOf(Method method) {
        return method.getDeclaringClass().getPackageName();
    }

    /** Finds a method without parameters, of any visibility. */
    public static Optional<Method> callback(Class<?> type, String name) {
        return Stream.concat(methods(type).stream(), Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
                .findFirst();
    }

    /** Returns the public setters by the name of their property, in alphabetical order. */
    public static Map<String, Method> setters(Class<?> type) {
        Map<String, Method> setters = new TreeMap<>();
        for (Method method : type.getMethods()) {
            if (isSetter(method) && !method.isBridge()) {
                setters.put(propertyOf(method), method);
            }
        }
        return setters;
    }

    /** Returns the property that a setter sets, or the name of any other method. */
    public static String propertyOf(Method method) {
        String name = method.getName();
        return isSetter(method) ? Character.toLowerCase(name.charAt(3)) + name.substring(4) : name;
    }

    public static boolean isSetter(Method method) {
        return method.getParameterCount() == 1
                && method.getName().startsWith("set")
                && !method.getName().equals("set");
    }
}
