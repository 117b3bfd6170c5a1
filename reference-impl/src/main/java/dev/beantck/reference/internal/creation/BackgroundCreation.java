package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Creates background beans on an executor during start-up. Each thread keeps to its own beans. */
public final class BackgroundCreation {
    private final Map<String, CompletableFuture<?>> handedOver = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<Thread, String> creators = new ConcurrentHashMap<>();
    private volatile @Nullable Executor executor;

    /** Runs start-up with this executor, and ends once the beans that were handed over are finished. */
    void during(@Nullable Executor executor, Runnable startUp) {
        this.executor = executor;
        try {
            startUp.run();
            List.copyOf(handedOver.keySet()).forEach(this::await);
        } finally {
            CompletableFuture.allOf(handedOver.values().toArray(CompletableFuture<?>[]::new))
                    .exceptionally(alreadyFailing -> null)
                    .join();
            handedOver.clear();
            this.executor = null;
        }
    }

    boolean takes(ResolvedDefinition definition) {
        return executor != null && definition.has(Flag.BACKGROUND);
    }

    void handOver(String name, Runnable creation) {
        Runnable task = () -> {
            creators.put(Thread.currentThread(), name);
            try {
                creation.run();
            } finally {
                creators.remove(Thread.currentThread());
            }
        };
        handedOver.put(name, CompletableFuture.runAsync(task, executor));
    }

    /** Returns once this thread may have the singleton, which does not exist yet, or throws if it may not. */
    void admit(ResolvedDefinition definition) {
        String name = definition.name();
        String own = creators.get(Thread.currentThread());
        if (name.equals(own)) {
            return;
        }
        if (handedOver.containsKey(name)) {
            await(name);
        } else if (own != null) {
            throw new InCreation(name, "the background bean '" + own + "' needs it, and must name it in depends-on");
        } else if (takes(definition)) {
            throw new InCreation(name, "it is a background bean, and must be defined ahead of those that need it");
        }
    }

    private void await(String name) {
        try {
            Objects.requireNonNull(handedOver.get(name)).join();
        } catch (CompletionException failure) {
            throw new CreationFailed(name, "it failed in the background", failure.getCause());
        }
    }
}
