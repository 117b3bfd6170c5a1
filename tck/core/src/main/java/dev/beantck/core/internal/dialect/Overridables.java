package dev.beantck.core.internal.dialect;

import dev.beantck.fixtures.internal.text.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** The methods that a probe inherits from a container's type. */
final class Overridables {

    private Overridables() {}

    static List<Signature> of(Class<?> type, List<Class<?>> typeArguments) {
        List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
        for (Class<?> level = type; level != null && level != Object.class; level = level.getSuperclass()) {
            for (Method method : level.getDeclaredMethods()) {
                if (Modifier.isProtected(method.getModifiers())) {
                    methods.add(method);
                }
            }
        }
        methods.removeIf(method -> Modifier.isStatic(method.getModifiers()));
        return methods.stream()
                .map(new TypeArguments(type, typeArguments)::resolve)
                .toList();
    }

    /** The one method of that name, or of that name and those parameters. */
    static Signature find(Class<?> type, List<Signature> methods, String name, List<Class<?>> parameters) {
        List<Signature> named =
                methods.stream().filter(method -> method.name().equals(name)).toList();
        if (named.isEmpty()) {
            List<String> names = methods.stream().map(Signature::name).toList();
            throw new AdapterFault(type.getName() + " has no method '" + name + "'" + Spelling.suggestion(name, names));
        }
        List<Signature> written =
                named.stream().filter(method -> !method.method().isBridge()).toList();
        List<Signature> candidates = written.isEmpty() ? named : written;
        for (Signature method : candidates) {
            if (method.parameters().equals(parameters)) {
                return method;
            }
        }
        if (candidates.stream().map(Signature::parameters).distinct().count() > 1 || !parameters.isEmpty()) {
            throw new AdapterFault("give the parameter types of one of these methods: "
                    + candidates.stream()
                            .map(method -> method.method().toString())
                            .sorted()
                            .toList());
        }
        return candidates.get(0);
    }
}
