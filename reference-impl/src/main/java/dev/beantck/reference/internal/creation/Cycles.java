package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.internal.registry.DependencyGraph;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.Singletons;
import java.util.List;
import java.util.Optional;

/** Lets singletons need each other, and sees to it that all end up holding the same object. */
public record Cycles(Singletons singletons, DependencyGraph graph, ProcessorChain chain, boolean allowsRawInjection) {

    Creation offerEarlyReference(Creation creation) {
        if (creation.definition().isTopLevelSingleton()) {
            Object bean = creation.instance();
            singletons.offerEarly(creation.name(), bean, () -> chain.earlyReference(creation.definition(), bean));
        }
        return creation;
    }

    /** If initialization left the bean as it was, the early reference becomes the bean. Otherwise nobody may hold it. */
    @SuppressWarnings("ReferenceEquality") // A wrapper may well equal its bean.
    Creation agreeWithEarlyReference(Creation creation) {
        Optional<Object> early = singletons.earlyReferenceOf(creation.name());
        if (early.isEmpty() || !creation.definition().isTopLevelSingleton()) {
            return creation;
        }
        if (creation.bean() == creation.original()) {
            return creation.exposing(early.get());
        }
        List<String> holders = graph.dependentsOf(creation.name());
        if (!holders.isEmpty() && !allowsRawInjection) {
            throw new InCreation(creation.name(), "it was wrapped after " + holders + " had received it in a cycle");
        }
        return creation;
    }
}
