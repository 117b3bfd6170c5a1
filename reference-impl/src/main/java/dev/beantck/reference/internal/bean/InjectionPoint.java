package dev.beantck.reference.internal.bean;

import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Qualifier;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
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

    /** The name of an autowired property says nothing about the bean that it wants. */
    static InjectionPoint ofProperty(Method setter) {
        return new InjectionPoint(setter.getParameterTypes()[0], "", setter, false);
    }

    /** Returns the qualifier if it may be tried as a bean's name, which one that stands on a whole method may not. */
    @Nullable
    String suggestedName() {
        return marked instanceof Executable ? null : qualifier();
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
