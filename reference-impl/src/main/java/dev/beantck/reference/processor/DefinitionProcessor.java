package dev.beantck.reference.processor;

import dev.beantck.reference.Definition;

/** A processor that sees the container's working copy of each definition. A context puts these behind all others. */
public interface DefinitionProcessor extends BeanProcessor {

    /** Called once for a working copy, after its first instance was constructed. Edits apply to that instance. */
    void merged(Definition definition, Class<?> type, String name);

    /** Called when the definition, or one that it inherits from, was replaced or removed. */
    default void reset(String name) {}
}
