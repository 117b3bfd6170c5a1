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

    private record Turn(String bean, Method method) {}

    private final Predicate<AnnotatedElement> marked;

    /** For each bean, whether a setter had its property when it was first due. That decides for all later instances. */
    private final Map<String, Map<Method, Boolean>> overruled = new ConcurrentHashMap<>();

    /** The values that a setter met when it was first due, and not overruled. */
    private final Map<Turn, Map<String, Object>> completed = new ConcurrentHashMap<>();

    Members(Predicate<AnnotatedElement> marked) {
        this.marked = marked;
    }

    void inject(Object bean, String name, Map<String, Object> values, Source source) throws Exception {
        Map<Method, Boolean> decided = overruled.computeIfAbsent(name, key -> new ConcurrentHashMap<>());
        List<Method> inForce = Reflection.methods(bean.getClass());
        for (Class<?> level : Reflection.lineage(bean.getClass())) {
            for (Field field : level.getDeclaredFields()) {
                if (marked.test(field)) {
                    set(bean, field, source);
                }
            }
            for (Method method : Reflection.declaredMethods(level)) {
                if (marked.test(method)
                        && inForce.contains(method)
                        && !decided.computeIfAbsent(method, first -> isOverruled(name, first, values))) {
                    call(bean, method, source);
                }
            }
        }
    }

    /** A setter vouches for its property only among the very values that it met first, not among a copy of them. */
    @SuppressWarnings("ReferenceEquality")
    boolean vouchFor(String name, Method setter, Map<String, Object> values) {
        return completed.get(new Turn(name, setter)) == values;
    }

    void forget(String name) {
        overruled.remove(name);
    }

    /** A setter that is due anew after a redefinition is also overruled by its own earlier call. */
    private boolean isOverruled(String name, Method method, Map<String, Object> values) {
        if (!Reflection.isSetter(method)) {
            return false;
        }
        if (values.containsKey(Reflection.propertyOf(method)) || vouchFor(name, method, values)) {
            return true;
        }
        completed.put(new Turn(name, method), values);
        return false;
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
