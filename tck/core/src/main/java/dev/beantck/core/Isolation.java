package dev.beantck.core;

/** What is loaded anew for each scenario. Each step costs more time than the one before. */
public enum Isolation {
    /** Nothing: all scenarios share one loader of probes. It suits a container that is handed its classes. */
    NONE,
    /**
     * The probes, by a loader that sees the classes and resources of no other scenario. {@link Dialect#components} and
     * {@link Dialect#annotationProcessors} imply it.
     */
    PROBES,
    /**
     * The probes, the adapter and the container, all by one loader. It is for a container that finds classes with plain
     * {@code Class.forName} or keeps static state. The adapter needs a constructor without parameters.
     */
    CONTAINER
}
