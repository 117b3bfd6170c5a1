package dev.beantck.reference.processor;

import dev.beantck.reference.Container;

/** Edits a context's definitions before ordinary beans exist. A bean looked up here misses the detected processors. */
public interface ContainerProcessor {
    void processContainer(Container container);
}
