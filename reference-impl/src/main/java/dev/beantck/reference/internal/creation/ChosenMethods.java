package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.internal.reflect.Members;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** Finds the method that a {@link MethodChoice} stands for. */
final class ChosenMethods {
    private ChosenMethods() {}

    static Optional<Method> named(@Nullable MethodChoice choice, String name, Object bean) {
        if (choice instanceof MethodChoice.Named required) {
            return Optional.of(Members.find(bean.getClass(), required.name())
                    .orElseThrow(() -> new InvalidDefinition(
                            name,
                            "names " + required.name() + "(), which "
                                    + bean.getClass().getName() + " lacks")));
        }
        return choice instanceof MethodChoice.IfPresent wanted
                ? Members.find(bean.getClass(), wanted.name())
                : Optional.empty();
    }

    /** Nothing is inferred for a {@link Disposable}, which has said how it ends. */
    static Optional<Method> forDestruction(@Nullable MethodChoice choice, String name, Object bean) {
        if (choice == MethodChoice.Unnamed.INFERRED && !(bean instanceof Disposable)) {
            return publicMethod(bean, "close").or(() -> publicMethod(bean, "shutdown"));
        }
        if (choice == null && !(bean instanceof Disposable)) {
            // The close method that executors inherit from Java 19 on would wait for all their tasks.
            return publicMethod(bean, "close")
                    .filter(close -> bean instanceof AutoCloseable
                            && !close.getDeclaringClass().equals(ExecutorService.class))
                    .or(() -> publicMethod(bean, "shutdown").filter(shutdown -> bean instanceof ExecutorService));
        }
        return named(choice, name, bean);
    }

    private static Optional<Method> publicMethod(Object bean, String name) {
        return Members.find(bean.getClass(), name).filter(method -> Modifier.isPublic(method.getModifiers()));
    }
}
