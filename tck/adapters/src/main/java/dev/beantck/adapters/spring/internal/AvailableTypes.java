package dev.beantck.adapters.spring.internal;

import dev.beantck.adapters.spring.internal.fork.Mapping;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Optional;

/**
 * Asks a class loader which types and methods it has. A name that starts with a dot is one of Spring's. The loader of a
 * fork's adapter is asked by the fork's names.
 */
public record AvailableTypes(ClassLoader loader) {

    static AvailableTypes onClassPath() {
        return new AvailableTypes(AvailableTypes.class.getClassLoader());
    }

    Optional<Class<?>> find(String name) {
        return load(nameOf(name), name);
    }

    boolean has(String name) {
        return find(name).isPresent();
    }

    boolean has(String name, String method) {
        return withMethod(name, method).isPresent();
    }

    Optional<Class<? extends Annotation>> annotation(String name) {
        return find(name).filter(Class::isAnnotation).map(type -> type.asSubclass(Annotation.class));
    }

    /** Without parameter types, any overload will do. */
    Optional<Class<?>> withMethod(String name, String method, Class<?>... parameters) {
        Mapping.Member member = member(name, method);
        try {
            return load(member.type(), name)
                    .filter(type -> Arrays.stream(type.getMethods())
                            .anyMatch(other -> other.getName().equals(member.name())
                                    && (parameters.length == 0
                                            || Arrays.equals(other.getParameterTypes(), parameters))));
        } catch (LinkageError needsAnAbsentLibrary) {
            return Optional.empty();
        }
    }

    /** The full name that the type has here. */
    String nameOf(String type) {
        return fork().map(mapping -> mapping.type(inFull(type))).orElse(inFull(type));
    }

    /** The name that the method has here. */
    String nameOf(String type, String method) {
        return member(type, method).name();
    }

    Optional<Mapping> fork() {
        return Mapping.of(loader);
    }

    /** Spring moved from javax to jakarta in 6.0, the release that brought ahead-of-time support. */
    String enterprisePackage() {
        return has(".aot.AotDetector") || !has(".core.SpringVersion") ? "jakarta" : "javax";
    }

    private Mapping.Member member(String type, String method) {
        return fork().map(mapping -> mapping.method(inFull(type), method))
                .orElse(new Mapping.Member(inFull(type), method));
    }

    private Optional<Class<?>> load(String className, String askedFor) {
        try {
            return Optional.of(Class.forName(className, false, loader));
        } catch (ClassNotFoundException | LinkageError absent) {
            if (absent instanceof UnsupportedClassVersionError tooNew && askedFor.startsWith(".")) {
                throw tooNew;
            }
            return Optional.empty();
        }
    }

    private static String inFull(String name) {
        return name.startsWith(".") ? "org.springframework" + name : name;
    }
}
