package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.internal.Reflection;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** Finds the init or destroy method that a definition names. */
final class ChosenMethod {
    private ChosenMethod() {}

    /** Returns null if there is nothing to call, or if another mechanism calls that method. */
    static @Nullable Method find(String name, @Nullable MethodChoice choice, Object bean, Set<String> calledOtherwise) {
        String method = nameIn(choice);
        if (method == null || calledOtherwise.contains(method)) {
            return null;
        }
        Optional<Method> found = Reflection.callback(bean.getClass(), method);
        if (found.isEmpty() && choice instanceof MethodChoice.Named) {
            throw new InvalidDefinition(name, "names " + method + "(), which " + bean.getClass() + " lacks");
        }
        return found.orElse(null);
    }

    /** Returns the definition's choice of destroy method, with anything left to inference decided. */
    static MethodChoice forDestruction(Definition definition, Object bean) {
        MethodChoice choice = definition.destroyMethod();
        boolean infer = choice == null
                ? bean instanceof AutoCloseable || bean instanceof ExecutorService
                : choice == MethodChoice.Unnamed.INFERRED;
        if (infer && !(bean instanceof Disposable)) {
            for (String name : List.of("close", "shutdown")) {
                if (Reflection.callback(bean.getClass(), name)
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        // From Java 19 every executor has a close, which would block until its tasks end.
                        .filter(method -> !name.equals("close") || method.getDeclaringClass() != ExecutorService.class)
                        .isPresent()) {
                    return new MethodChoice.Named(name);
                }
            }
        }
        return choice == null ? MethodChoice.Unnamed.NONE : choice;
    }

    static @Nullable String nameIn(@Nullable MethodChoice choice) {
        if (choice instanceof MethodChoice.Named named) {
            return named.name();
        }
        return choice instanceof MethodChoice.IfPresent optional ? optional.name() : null;
    }
}
