package dev.beantck.reference.service;

import java.lang.instrument.ClassFileTransformer;

/**
 * Changes classes as they are loaded. If it is the bean named {@value #BEAN_NAME}, the context hands it to the {@link
 * dev.beantck.reference.callback.Aware.OfWeaver} beans. It creates those ahead of the other singletons, whose classes they may want to change.
 */
public interface Weaver {
    String BEAN_NAME = "loadTimeWeaver";

    void add(ClassFileTransformer transformer);
}
