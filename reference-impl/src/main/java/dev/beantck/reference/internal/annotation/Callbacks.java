package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.internal.Reflection;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The methods that carry one annotation. Those are called that the latest definition of the class let this claim. Until
 * a definition has come by, every marked method is called, and so an overridden one twice.
 */
final class Callbacks {
    private final Class<? extends Annotation> mark;
    private final boolean subclassFirst;
    private final Map<Class<?>, List<Method>> claimed = new ConcurrentHashMap<>();

    Callbacks(Class<? extends Annotation> mark, boolean subclassFirst) {
        this.mark = mark;
        this.subclassFirst = subclassFirst;
    }

    /** Takes each marked method once, unless it is taken already, and adds its name to those taken. */
    void claim(Class<?> type, Set<String> taken) {
        List<Method> methods = new ArrayList<>();
        for (Method method : marked(type)) {
            if (!taken.contains(method.getName()) && methods.stream().noneMatch(known -> isSame(known, method))) {
                methods.add(method);
            }
        }
        methods.forEach(method -> taken.add(method.getName()));
        claimed.put(type, methods);
    }

    List<Method> of(Class<?> type) {
        List<Method> methods = claimed.get(type);
        return methods != null ? methods : marked(type);
    }

    Object callOn(Object bean) throws Exception {
        for (Method method : of(bean.getClass())) {
            Reflection.call(method, bean, List.of());
        }
        return bean;
    }

    private List<Method> marked(Class<?> type) {
        List<Class<?>> levels = Reflection.lineage(type);
        if (subclassFirst) {
            Collections.reverse(levels);
        }
        return levels.stream()
                .flatMap(level -> Reflection.declaredMethods(level).stream())
                .filter(method -> method.isAnnotationPresent(mark))
                .toList();
    }

    private static boolean isSame(Method one, Method other) {
        return one.getDeclaringClass().isAssignableFrom(other.getDeclaringClass())
                ? Reflection.overrides(other, one)
                : Reflection.overrides(one, other);
    }
}
