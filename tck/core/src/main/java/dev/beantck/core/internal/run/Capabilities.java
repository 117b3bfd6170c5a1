package dev.beantck.core.internal.run;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.Set;

/** An adapter with what it declared. It is asked once, before any rule runs, so no result can change the answer. */
public record Capabilities(
        ContainerAdapter adapter, Bindings bindings, Set<Feature> features, boolean detectsProcessors) {

    public static Capabilities of(ContainerAdapter adapter) {
        return new Capabilities(
                adapter, Bindings.of(adapter.dialect()), Set.copyOf(adapter.features()), adapter.detectsProcessors());
    }

    Set<Trace.Detail> details() {
        if (!features.contains(Feature.SPRING_DETAILS)) {
            return Set.of();
        }
        return features.contains(Feature.WARNINGS) ? Set.of(Trace.Detail.values()) : Set.of(Trace.Detail.EXCEPTION);
    }
}
