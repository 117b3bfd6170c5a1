package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Qualifier;
import dev.beantck.reference.annotation.Value;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A place that wants one bean of a type.
 *
 * @param holder the bean that has the place, or empty for a lookup
 * @param name the name of the field or parameter, or empty if it has no say
 * @param text the text that a {@link Value} asks for in place of a bean
 */
public record InjectionPoint(
        String holder, Type genericType, String name, Optional<String> qualifier, Optional<String> text) {

    public static InjectionPoint ofType(String holder, Class<?> type) {
        return new InjectionPoint(holder, type, "", Optional.empty(), Optional.empty());
    }

    public static InjectionPoint of(String holder, Field field) {
        return of(holder, field.getGenericType(), field.getName(), List.of(field));
    }

    /** The annotations of a setter count for its parameter. Those of a bean method describe its own bean. */
    public static InjectionPoint of(String holder, Parameter parameter) {
        Executable executable = parameter.getDeclaringExecutable();
        boolean setter = !executable.isAnnotationPresent(Bean.class);
        List<AnnotatedElement> annotated = setter ? List.of(parameter, executable) : List.of(parameter);
        return of(holder, parameter.getParameterizedType(), parameter.getName(), annotated);
    }

    private static InjectionPoint of(String holder, Type type, String name, List<AnnotatedElement> annotated) {
        return new InjectionPoint(
                holder,
                type,
                name,
                first(annotated, Qualifier.class).map(Qualifier::value),
                first(annotated, Value.class).map(Value::value));
    }

    boolean isOptional() {
        return rawClass(genericType).equals(Optional.class);
    }

    /** Returns the type of the bean, which for an {@link Optional} is that of its content. */
    Class<?> beanType() {
        return isOptional() && genericType instanceof ParameterizedType optional
                ? rawClass(optional.getActualTypeArguments()[0])
                : rawClass(genericType);
    }

    /** Tells whether the point calls the candidate by its name or label. */
    boolean names(Candidate candidate) {
        return qualifier.map(candidate::answersTo).orElse(candidate.names().contains(name));
    }

    private static <A extends Annotation> Optional<A> first(List<AnnotatedElement> elements, Class<A> annotation) {
        return elements.stream()
                .map(element -> element.getAnnotation(annotation))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Class<?> rawClass(Type type) {
        if (type instanceof ParameterizedType parameterized) {
            return rawClass(parameterized.getRawType());
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }
}
