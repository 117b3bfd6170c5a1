package dev.beantck.adapters.spring.internal;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Optional;

/** Asks a class loader which types and methods it has. A name that starts with a dot is one of Spring's. */
public record AvailableTypes(ClassLoader loader) {

    public static AvailableTypes onClassPath() {
        return new AvailableTypes(AvailableTypes.class.getClassLoader());
    }

    public Optional<Class<?>> find(String name) {
        try {
            return Optional.of(
                    Class.forName(name.startsWith(".") ? "org.springframework" + name : name, false, loader));
        } catch (ClassNotFoundException | LinkageError absent) {
            if (absent instanceof UnsupportedClassVersionError tooNew && name.startsWith(".")) {
                throw tooNew;
            }
            return Optional.empty();
        }
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    Optional<Class<? extends Annotation>> annotation(String name) {
        return find(name).filter(Class::isAnnotation).map(type -> type.asSubclass(Annotation.class));
    }

    Optional<Class<?>> withMethod(String name, String method) {
        try {
            return find(name)
                    .filter(type -> Arrays.stream(type.getMethods())
                            .anyMatch(other -> other.getName().equals(method)));
        } catch (LinkageError needsAnAbsentLibrary) {
            return Optional.empty();
        }
    }

    /** Spring moved from javax to jakarta in 6.0, the release that brought ahead-of-time support. */
    String enterprisePackage() {
        return has(".aot.AotDetector") || !has(".core.SpringVersion") ? "jakarta" : "javax";
    }
}
