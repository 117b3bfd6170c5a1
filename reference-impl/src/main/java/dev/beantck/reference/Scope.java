package dev.beantck.reference;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides how long the beans of a custom scope live. The container keeps no instance of them. */
public interface Scope {

    /** Returns the scope's instance of the bean, asking the creator if it wants a new one. */
    Object get(String name, Supplier<Object> creator);

    /** Forgets the scope's instance, without destroying it, and returns it if there was one. */
    @Nullable
    Object remove(String name);

    /** Receives what the scope must run when the instance just created ends. Not called if there is nothing to run. */
    void onDestruction(String name, Runnable destruction);
}
