package dev.beantck.reference.internal.registry;

import dev.beantck.reference.ContainerException.CreationNotAllowed;
import dev.beantck.reference.ContainerException.InCreation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The singletons of a container. One that exists may be null, if its factory method or supplier gave null. */
public final class Singletons {
    private record Unfinished(
            Object original,
            Supplier<Object> processors,
            @Nullable Object handedOut) {}

    private final Map<String, Optional<Object>> finished = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<String, Unfinished> unfinished = new ConcurrentHashMap<>();
    private final CreationLocks locks;
    private final boolean allowsCycles;
    private volatile boolean beingDestroyed;

    public Singletons(CreationLocks locks, boolean allowsCycles) {
        this.locks = locks;
        this.allowsCycles = allowsCycles;
    }

    /** Returns the singleton, creating it if need be. A request that closes a cycle gets the early reference. */
    public @Nullable Object obtain(String name, Supplier<@Nullable Object> creator) {
        if (!locks.acquire(name)) {
            return closeCycle(name);
        }
        try {
            if (contains(name)) {
                return get(name);
            }
            if (beingDestroyed) {
                throw new CreationNotAllowed(name);
            }
            Optional<Object> created = Optional.ofNullable(creator.get());
            return finished.computeIfAbsent(name, unlessRegisteredMeanwhile -> created)
                    .orElse(null);
        } finally {
            unfinished.remove(name);
            locks.release(name);
        }
    }

    public void register(String name, Object singleton) {
        if (finished.putIfAbsent(name, Optional.of(singleton)) != null) {
            throw new IllegalStateException("There is already a singleton named '" + name + "'");
        }
    }

    /** Makes a constructed singleton available to cycles. The processors are asked only if one needs it, and once. */
    public void offerEarly(String name, Object original, Supplier<Object> processors) {
        unfinished.put(name, new Unfinished(original, processors, null));
    }

    public boolean isUnfinished(String name) {
        return unfinished.containsKey(name);
    }

    /** Returns what a cycle has received of an unfinished singleton. */
    public Optional<Object> earlyReferenceOf(String name) {
        return Optional.ofNullable(unfinished.get(name)).map(Unfinished::handedOut);
    }

    public boolean contains(String name) {
        return finished.containsKey(name);
    }

    public @Nullable Object get(String name) {
        return finished.getOrDefault(name, Optional.empty()).orElse(null);
    }

    /** Returns the object so far, finished or not, for a question about its type. */
    public Optional<Object> peek(String name) {
        return Optional.ofNullable(get(name))
                .or(() -> earlyReferenceOf(name))
                .or(() -> Optional.ofNullable(unfinished.get(name)).map(Unfinished::original));
    }

    public List<String> names() {
        return new ArrayList<>(finished.keySet());
    }

    void remove(String name) {
        finished.remove(name);
    }

    /** Creates no singleton while the destruction runs, and has none afterwards. */
    void removeAllAfter(Runnable destruction) {
        beingDestroyed = true;
        try {
            destruction.run();
        } finally {
            finished.clear();
            beingDestroyed = false;
        }
    }

    private Object closeCycle(String name) {
        if (!allowsCycles) {
            throw new InCreation(name, "it is part of a circular reference, and the settings forbid those");
        }
        Unfinished bean = unfinished.get(name);
        if (bean == null) {
            throw new InCreation(name, "a circular reference needs it before it is constructed");
        }
        Object reference = earlyReferenceOf(name).orElseGet(bean.processors());
        unfinished.put(name, new Unfinished(bean.original(), bean.processors(), reference));
        return reference;
    }
}
