package dev.beantck.adapters.spring.internal.fork;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Tells which classes and methods a fork has, by its own names. */
record ForkClasses(ClassLoader loader) {

    boolean has(String type) {
        return find(type).isPresent();
    }

    boolean has(String type, String method) {
        return descriptorsOf(type, method).findAny().isPresent();
    }

    /** One for each overload. */
    Stream<String> descriptorsOf(String type, String method) {
        return find(type).stream()
                .flatMap(found -> method.equals("<init>")
                        ? Stream.of(found.getDeclaredConstructors()).map(Type::getConstructorDescriptor)
                        : methodsOf(found)
                                .filter(other -> other.getName().equals(method))
                                .map(Type::getMethodDescriptor));
    }

    private Optional<Class<?>> find(String type) {
        try {
            return Optional.of(Class.forName(type, false, loader));
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return Optional.empty();
        }
    }

    /** With the protected ones, which the adapter's contexts override. */
    private static Stream<Method> methodsOf(Class<?> type) {
        try {
            Class<?> parent = type.getSuperclass();
            return Stream.concat(
                    Stream.of(type.getMethods(), type.getDeclaredMethods()).flatMap(Stream::of),
                    parent == null ? Stream.empty() : methodsOf(parent));
        } catch (NoClassDefFoundError needsAnAbsentLibrary) {
            return Stream.empty();
        }
    }
}
