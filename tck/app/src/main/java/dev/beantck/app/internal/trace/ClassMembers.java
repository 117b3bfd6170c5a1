package dev.beantck.app.internal.trace;

import dev.beantck.app.internal.recording.Life;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Reflection on a bean's class. Annotations go by name, since neither javax nor jakarta need be on the class path. */
final class ClassMembers {

    private ClassMembers() {}

    static Stream<Class<?>> hierarchy(Life life) {
        Object instance = life.instance();
        return instance == null
                ? Stream.empty()
                : Stream.<Class<?>>iterate(
                        ClassUtils.getUserClass(instance),
                        type -> type != null && !type.getName().startsWith("java."),
                        Class::getSuperclass);
    }

    static Stream<Method> methods(Life life) {
        return hierarchy(life).flatMap(ClassMembers::declaredMethods).filter(method -> !method.isSynthetic());
    }

    static boolean has(Method method, String annotation) {
        return find(method, annotation).isPresent();
    }

    /** The full name of the method's javax or jakarta annotation that ends so. */
    static Optional<String> find(Method method, String annotation) {
        return Arrays.stream(method.getAnnotations())
                .map(present -> present.annotationType().getName())
                .filter(name -> name.equals("javax." + annotation) || name.equals("jakarta." + annotation))
                .findFirst();
    }

    private static Stream<Method> declaredMethods(Class<?> type) {
        try {
            return Arrays.stream(type.getDeclaredMethods());
        } catch (NoClassDefFoundError optionalDependencyMissing) {
            return Stream.empty(); // Spring cannot have called any of them by reflection either.
        }
    }
}
