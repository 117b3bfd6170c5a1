package dev.beantck.reference.internal.creation;

import dev.beantck.reference.internal.store.DependencyGraph;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the beans that a supplier looks up the dependencies of the bean that it supplies. */
public final class SupplierLookups {
    @SuppressWarnings("ThreadLocalUsage") // Each container has suppliers of its own.
    private final ThreadLocal<String> supplied = new ThreadLocal<>();

    private final DependencyGraph graph;

    public SupplierLookups(DependencyGraph graph) {
        this.graph = graph;
    }

    public void note(String lookedUp) {
        Optional.ofNullable(supplied.get()).ifPresent(bean -> graph.add(bean, lookedUp));
    }

    @Nullable
    Object during(String bean, Supplier<?> supplier) {
        String outer = supplied.get();
        supplied.set(bean);
        try {
            return supplier.get();
        } finally {
            supplied.set(outer);
        }
    }
}
