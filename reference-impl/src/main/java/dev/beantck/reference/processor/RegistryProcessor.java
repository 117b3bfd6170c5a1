package dev.beantck.reference.processor;

import dev.beantck.reference.Container;

/** Adds definitions, those of further processors included, before any {@link #processContainer} call. */
public interface RegistryProcessor extends ContainerProcessor {

    void addDefinitions(Container container);

    @Override
    default void processContainer(Container container) {}
}
