package dev.beantck.reference.internal.bean;

import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Qualifier;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A place that needs a bean of some type.
 *
 * @param name the name of the field or parameter, which decides between several beans
 * @param marked the field, parameter or method whose annotations narrow the choice
 */
public record InjectionPoint(Class<?> type, String name, AnnotatedElement marked, boolean required) {

    /** A parameter without annotations of its own takes those of its method. */
    public static InjectionPoint of(Parameter parameter, boolean required) {
        Executable owner = parameter.getDeclaringExecutable();
        boolean own = parameter.getAnnotations().length > 0 || owner.isAnnotationPresent(Bean.class);
        return new InjectionPoint(parameter.getType(), parameter.getName(), own ? parameter : owner, required);
    }

    static InjectionPoint optional(Class<?> type) {
        return new InjectionPoint(type, "", Object.class, false);
    }

    @Nullable
    String qualifier() {
        return qualifierOn(marked);
    }

    static @Nullable String qualifierOn(@Nullable AnnotatedElement element) {
        Qualifier qualifier = element == null ? null : element.getAnnotation(Qualifier.class);
        return qualifier == null ? null : qualifier.value();
    }
}
