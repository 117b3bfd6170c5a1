package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.store.DependencyGraph;
import dev.beantck.reference.internal.store.Singletons;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.util.List;
import java.util.Optional;

/** Lets singletons need each other, and sees to it that all end up holding the same object. */
public final class Cycles {
    private final Singletons singletons;
    private final DependencyGraph graph;
    private final ProcessorChain chain;
    private final boolean allowsRawInjection;

    public Cycles(Singletons singletons, DependencyGraph graph, ProcessorChain chain, boolean allowsRawInjection) {
        this.singletons = singletons;
        this.graph = graph;
        this.chain = chain;
        this.allowsRawInjection = allowsRawInjection;
    }

    void offer(Creation creation) {
        if (creation.isTopLevelSingleton()) {
            singletons.offerEarly(creation.name(), creation.instance(), () -> wrapEarly(creation));
        }
    }

    /** If initialization left the bean as it was, the early reference becomes the bean. Otherwise nobody may hold it. */
    @SuppressWarnings("ReferenceEquality") // A wrapper may well equal its bean.
    Creation reconcile(Creation creation) {
        Optional<Object> early = singletons.earlyReferenceOf(creation.name());
        if (early.isEmpty() || !creation.isTopLevelSingleton()) {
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

    private Object wrapEarly(Creation creation) {
        return creation.definition().has(Flag.SYNTHETIC)
                ? creation.instance()
                : chain.passAlong(
                        SmartInstantiationProcessor.class,
                        creation.instance(),
                        (processor, bean) -> processor.earlyReference(bean, creation.name()));
    }
}
