package dev.beantck.core.internal.dialect;

import dev.beantck.fixtures.internal.text.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The methods that a probe inherits from a container's type. */
public final class Overridables {
    private static final ClassValue<List<Method>> METHODS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
            for (Class<?> level = type; level != null && level != Object.class; level = level.getSuperclass()) {
                for (Method method : level.getDeclaredMethods()) {
                    if (Modifier.isProtected(method.getModifiers())) {
                        methods.add(method);
                    }
                }
            }
            methods.removeIf(method -> Modifier.isStatic(method.getModifiers()));
            return List.copyOf(methods);
        }
    };

    private Overridables() {}

    public static List<Method> of(Class<?> type) {
        return METHODS.get(type);
    }

    /** The one method of that name, or of that name and those parameters. */
    static Method find(Class<?> type, String name, Class<?>... parameters) {
        List<Method> named = of(type).stream()
                .filter(method -> method.getName().equals(name))
                .toList();
        if (named.isEmpty()) {
            List<String> names = of(type).stream().map(Method::getName).toList();
            throw new AdapterFault(type.getName() + " has no method '" + name + "'" + Spelling.suggestion(name, names));
        }
        for (Method method : named) {
            if (Arrays.equals(method.getParameterTypes(), parameters)) {
                return method;
            }
        }
        if (named.size() > 1 || parameters.length > 0) {
            throw new AdapterFault("give the parameter types of one of these methods: "
                    + named.stream().map(Method::toString).sorted().toList());
        }
        return named.get(0);
    }
}
