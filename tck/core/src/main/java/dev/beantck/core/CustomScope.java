package dev.beantck.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The scenario's own scope. The kit implements it; an adapter dresses it in the container's scope interface. */
public interface CustomScope {
    String NAME = "custom";

    /** The scope's instance of a bean, made now if there is none. */
    @Nullable
    Object get(String name, Supplier<@Nullable Object> creator);

    /** Forgets an instance and its destruction callback, and returns the instance if there was one. */
    @Nullable
    Object remove(String name);

    void registerDestruction(String name, Runnable callback);
}
