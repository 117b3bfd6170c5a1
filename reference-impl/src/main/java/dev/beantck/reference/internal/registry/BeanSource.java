package dev.beantck.reference.internal.registry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way back to the container, for a part of it that needs another bean while it works on one. */
public interface BeanSource {

    boolean contains(String name);

    /** Looks a bean up as a program would. */
    @Nullable
    Object get(String name);

    /** Looks a bean up, and notes that the other one depends on it. */
    @Nullable
    Object getFor(String dependent, String name);

    /** Creates an inner bean, and returns it or its product. */
    @Nullable
    Object createInner(ResolvedDefinition definition);

    /** Takes a factory bean just far enough to be asked for its product's type, if that can be done now. */
    Optional<Object> construct(ResolvedDefinition definition);
}
