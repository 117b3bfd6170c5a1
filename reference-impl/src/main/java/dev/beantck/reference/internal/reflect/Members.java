package dev.beantck.reference.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of a class and of its superclasses, whatever their visibility. */
public final class Members {
    private Members() {}

    /** Returns the class and its superclasses, the topmost first. */
    public static List<Class<?>> superclassesFirst(Class<?> type) {
        List<Class<?>> classes = subclassFirst(type);
        Collections.reverse(classes);
        return classes;
    }

    /** Returns the class and its superclasses, the topmost last. */
    public static List<Class<?>> subclassFirst(Class<?> type) {
        List<Class<?>> classes = new ArrayList<>();
        for (Class<?> next = type; next != null && !next.equals(Object.class); next = next.getSuperclass()) {
            classes.add(next);
        }
        return classes;
    }

    /** Returns the class, its superclasses and then all their interfaces. */
    public static List<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> types = subclassFirst(type);
        for (int i = 0; i < types.size(); i++) {
            types.addAll(List.of(types.get(i).getInterfaces()));
        }
        return types.stream().distinct().toList();
    }

    /** Returns the methods of this name, without those that are overridden, the nearest first. */
    private static List<Method> named(Class<?> type, String name) {
        Map<List<Class<?>>, Method> byParameters = new LinkedHashMap<>();
        supertypes(type).stream()
                .flatMap(Members::declaredBy)
                .filter(method -> method.getName().equals(name))
                .forEach(method -> byParameters.putIfAbsent(List.of(method.getParameterTypes()), method));
        return List.copyOf(byParameters.values());
    }

    /** Returns the overloads of a static or an instance method. */
    public static List<Method> factoryMethods(Class<?> owner, String name, boolean isStatic) {
        return named(owner, name).stream()
                .filter(method -> isStatic(method) == isStatic)
                .toList();
    }

    /** Finds the nearest method with this name and these parameters. */
    public static Optional<Method> find(Class<?> type, String name, Class<?>... parameters) {
        return named(type, name).stream()
                .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
                .findFirst();
    }

    /** Returns the annotated methods, class by class and in source order. A method and its override count once. */
    public static List<Method> annotated(List<Class<?>> classes, Predicate<? super Method> isAnnotated) {
        List<Method> methods = new ArrayList<>();
        for (Class<?> type : classes) {
            List<Method> declared = declaredBy(type)
                    .filter(isAnnotated)
                    .filter(method -> methods.stream().noneMatch(other -> isSame(method, other)))
                    .sorted(Comparator.comparingInt(SourceOrder::positionOf))
                    .toList();
            methods.addAll(declared);
        }
        return methods;
    }

    /** Calls a method or a constructor, and throws what it throws. */
    public static @Nullable Object call(Executable callee, @Nullable Object target, @Nullable Object... arguments)
            throws Exception {
        boolean open = callee.trySetAccessible();
        try {
            return callee instanceof Method method
                    ? (open ? method : throughSupertype(method)).invoke(target, arguments)
                    : ((Constructor<?>) callee).newInstance(arguments);
        } catch (InvocationTargetException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof Exception exception ? exception : wrapper;
        }
    }

    public static boolean isStatic(Member member) {
        return Modifier.isStatic(member.getModifiers());
    }

    private static Stream<Method> declaredBy(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods()).filter(method -> !method.isSynthetic());
    }

    private static boolean isSame(Method one, Method other) {
        return one.getName().equals(other.getName())
                && Arrays.equals(one.getParameterTypes(), other.getParameterTypes())
                && isVisibleIn(one, other.getDeclaringClass())
                && isVisibleIn(other, one.getDeclaringClass());
    }

    private static boolean isVisibleIn(Method method, Class<?> relative) {
        int modifiers = method.getModifiers();
        boolean samePackage = method.getDeclaringClass().getPackageName().equals(relative.getPackageName());
        return Modifier.isPublic(modifiers)
                || Modifier.isProtected(modifiers)
                || (samePackage && !Modifier.isPrivate(modifiers));
    }

    /** A hidden class of the JDK can be called only through a public supertype. */
    private static Method throughSupertype(Method method) {
        return supertypes(method.getDeclaringClass()).stream()
                .flatMap(Members::declaredBy)
                .filter(declaration -> isSame(declaration, method) && declaration.trySetAccessible())
                .findFirst()
                .orElse(method);
    }
}
