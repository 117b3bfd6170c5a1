package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.annotation.Inject;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.bean.InjectionPoint;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Injects annotated members: superclass before subclass, and within a class fields before methods. */
final class Members {

    /** Finds the value for one field or parameter of a member. Null leaves a field or an optional method alone. */
    interface Source {
        @Nullable
        Object valueFor(AnnotatedElement member, InjectionPoint point);
    }

    /**
     * What a bean's method met when it was first due. That holds for all later instances of the bean.
     *
     * @param overruled whether the values had its property, so that calling it would have been in vain
     */
    private record FirstTurn(Map<String, Object> values, boolean overruled) {}

    private final Predicate<AnnotatedElement> marked;
    private final Map<String, Map<Method, FirstTurn>> firstTurns = new ConcurrentHashMap<>();

    Members(Predicate<AnnotatedElement> marked) {
        this.marked = marked;
    }

    void inject(Object bean, String name, Map<String, Object> values, Source source) throws Exception {
        List<Method> inForce = Reflection.methods(bean.getClass());
        for (Class<?> level : Reflection.lineage(bean.getClass())) {
            for (Field field : level.getDeclaredFields()) {
                if (marked.test(field)) {
                    set(bean, field, source);
                }
            }
            for (Method method : Reflection.declaredMethods(level)) {
                if (marked.test(method) && inForce.contains(method) && !firstTurn(name, method, values).overruled()) {
                    call(bean, method, source);
                }
            }
        }
    }

    /** A setter vouches for its property only among the very values that it met first, not among a copy of them. */
    @SuppressWarnings("ReferenceEquality")
    boolean vouchFor(String name, Method setter, Map<String, Object> values) {
        FirstTurn first = firstTurns.getOrDefault(name, Map.of()).get(setter);
        return first != null && !first.overruled() && first.values() == values;
    }

    void forget(String name) {
        firstTurns.remove(name);
    }

    private FirstTurn firstTurn(String name, Method method, Map<String, Object> values) {
        return firstTurns
                .computeIfAbsent(name, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(method, key -> new FirstTurn(values, values.containsKey(Reflection.propertyOf(method))));
    }

    private static void set(Object bean, Field field, Source source) throws IllegalAccessException {
        Class<?> content = contentOfOptional(field);
        Object value = content == null
                ? source.valueFor(field, new InjectionPoint(field.getType(), field.getName(), field, required(field)))
                : Optional.ofNullable(
                        source.valueFor(field, new InjectionPoint(content, field.getName(), field, false)));
        if (value != null) {
            field.setAccessible(true);
            field.set(bean, value);
        }
    }

    private static @Nullable Class<?> contentOfOptional(Field field) {
        return field.getType() == Optional.class
                        && field.getGenericType() instanceof ParameterizedType type
                        && type.getActualTypeArguments()[0] instanceof Class<?> content
                ? content
                : null;
    }

    private static void call(Object bean, Method method, Source source) throws Exception {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            Object value = source.valueFor(method, InjectionPoint.of(parameter, required(method)));
            if (value == null && !required(method)) {
                return;
            }
            arguments.add(value);
        }
        Reflection.call(method, bean, arguments);
    }

    private static boolean required(AnnotatedElement member) {
        Inject inject = member.getAnnotation(Inject.class);
        return inject == null || inject.required();
    }
}
