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
        return find(type).stream()
                .flatMap(ForkClasses::methodsOf)
                .anyMatch(other -> other.getName().equals(method));
    }

    boolean has(String type, String method, String descriptor) {
        Stream<String> descriptors = method.equals("<init>")
                ? find(type).stream()
                        .flatMap(found -> Stream.of(found.getDeclaredConstructors()))
                        .map(Type::getConstructorDescriptor)
                : find(type).stream()
                        .flatMap(ForkClasses::methodsOf)
                        .filter(other -> other.getName().equals(method))
                        .map(Type::getMethodDescriptor);
        return descriptors.anyMatch(descriptor::equals);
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
