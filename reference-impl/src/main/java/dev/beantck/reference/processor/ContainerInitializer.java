package dev.beantck.reference.processor;

import dev.beantck.reference.Container;

/** A bean that a context calls when all processors are active, just before it creates the eager singletons. */
public interface ContainerInitializer {
    void initializeContainer(Container container);
}
