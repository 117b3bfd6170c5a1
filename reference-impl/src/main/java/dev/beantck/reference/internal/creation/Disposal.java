package dev.beantck.reference.internal.creation;

import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.registry.CustomScopes;
import dev.beantck.reference.internal.registry.Destruction;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.processor.DestructionProcessor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The end of one bean: which callbacks it gets, and who is to run them. */
public record Disposal(ProcessorChain chain, Destruction destruction, CustomScopes scopes, Consumer<Warning> warnings) {

    public void disposeNow(ResolvedDefinition definition, Object bean) {
        run(definition.name(), callbacksOf(definition, bean));
    }

    /** Fixes the callbacks now, so a processor that joins later has no part in them. */
    Creation arrangeDestruction(Creation creation) {
        ResolvedDefinition definition = creation.definition();
        List<AutoCloseable> callbacks =
                definition.isPrototype() ? List.of() : callbacksOf(definition, creation.instance());
        if (!callbacks.isEmpty()) {
            Runnable end = () -> run(creation.name(), callbacks);
            if (definition.isSingleton()) {
                destruction.onDestruction(creation.name(), end);
            } else {
                scopes.of(definition).onDestruction(creation.name(), end);
            }
        }
        return creation;
    }

    /** A method runs once, however many mechanisms lead to it. */
    private List<AutoCloseable> callbacksOf(ResolvedDefinition definition, Object bean) {
        List<AutoCloseable> callbacks = new ArrayList<>();
        for (DestructionProcessor processor : chain.all(DestructionProcessor.class)) {
            if (processor.wantsDestruction(bean)) {
                callbacks.add(() -> processor.beforeDestruction(bean, definition.name()));
            }
        }
        Set<String> called = new HashSet<>(definition.claimedDestroyMethods());
        if (bean instanceof Disposable disposable && called.add("dispose")) {
            callbacks.add(disposable::dispose);
        }
        definition
                .methodFor(definition.destroyMethod(), bean)
                .or(() -> bean instanceof Disposable ? Optional.empty() : inferred(definition.destroyMethod(), bean))
                .filter(method -> called.add(method.getName()))
                .ifPresent(method -> callbacks.add(() -> callAndAwait(method, bean)));
        return callbacks;
    }

    /** The close method that executors inherit from Java 19 on is passed over, since it waits for all their tasks. */
    private static Optional<Method> inferred(@Nullable MethodChoice choice, Object bean) {
        boolean asked = choice == MethodChoice.Unnamed.INFERRED;
        return Stream.of("close", "shutdown")
                .filter(name -> asked
                        || (choice == null
                                && (name.equals("close")
                                        ? bean instanceof AutoCloseable
                                        : bean instanceof ExecutorService)))
                .flatMap(name -> Members.find(bean.getClass(), name).stream())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .filter(method -> !method.getDeclaringClass().equals(ExecutorService.class))
                .findFirst();
    }

    private static void callAndAwait(Method method, Object bean) throws Exception {
        if (Members.call(method, bean) instanceof Future<?> future) {
            future.get();
        }
    }

    private void run(String name, List<AutoCloseable> callbacks) {
        for (AutoCloseable callback : callbacks) {
            try {
                callback.close();
            } catch (Throwable failure) {
                warnings.accept(new Warning(Warning.Kind.DESTROY_FAILED, name, failure));
            }
        }
    }
}
