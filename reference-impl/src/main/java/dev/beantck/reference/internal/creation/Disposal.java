package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.store.CustomScopes;
import dev.beantck.reference.internal.store.Destruction;
import dev.beantck.reference.processor.DestructionProcessor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** The end of one bean: which callbacks it gets, and who is to run them. */
public final class Disposal {
    private interface DestroyCallback {
        void run() throws Exception;
    }

    private final ProcessorChain chain;
    private final Destruction destruction;
    private final CustomScopes scopes;
    private final Consumer<Warning> warnings;

    public Disposal(ProcessorChain chain, Destruction destruction, CustomScopes scopes, Consumer<Warning> warnings) {
        this.chain = chain;
        this.destruction = destruction;
        this.scopes = scopes;
        this.warnings = warnings;
    }

    public void disposeNow(ResolvedDefinition definition, Object bean) {
        run(definition.name(), callbacksOf(definition, bean));
    }

    /** Fixes the callbacks now, so a processor that joins later has no part in them. */
    void arrange(ResolvedDefinition definition, Object bean) {
        List<DestroyCallback> callbacks = definition.isPrototype() ? List.of() : callbacksOf(definition, bean);
        if (callbacks.isEmpty()) {
            return;
        }
        Runnable end = () -> run(definition.name(), callbacks);
        if (definition.isSingleton()) {
            destruction.onDestruction(definition.name(), end);
        } else {
            scopes.of(definition).onDestruction(definition.name(), end);
        }
    }

    /** A method runs once, however many mechanisms lead to it. */
    private List<DestroyCallback> callbacksOf(ResolvedDefinition definition, Object bean) {
        List<DestroyCallback> callbacks = new ArrayList<>();
        for (DestructionProcessor processor : chain.all(DestructionProcessor.class)) {
            if (processor.wantsDestruction(bean)) {
                callbacks.add(() -> processor.beforeDestruction(bean, definition.name()));
            }
        }
        Set<String> called = new HashSet<>(definition.claims().destroyMethods());
        if (bean instanceof Disposable disposable && called.add("dispose")) {
            callbacks.add(disposable::dispose);
        }
        ChosenMethods.forDestruction(definition.destroyMethod(), definition.name(), bean)
                .filter(method -> called.add(method.getName()))
                .ifPresent(method -> callbacks.add(() -> callAndAwait(method, bean)));
        return callbacks;
    }

    private static void callAndAwait(Method method, Object bean) throws Exception {
        if (Members.call(method, bean) instanceof Future<?> future) {
            future.get();
        }
    }

    private void run(String name, List<DestroyCallback> callbacks) {
        for (DestroyCallback callback : callbacks) {
            try {
                callback.run();
            } catch (Exception | Error failure) {
                warnings.accept(new Warning(Warning.Kind.DESTROY_FAILED, name, failure));
            }
        }
    }
}
