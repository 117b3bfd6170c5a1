package dev.beantck.reference.internal.state;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The singletons in each of their states: claimed by a thread, exposed early, finished. */
public final class Singletons {
    private final TypeIndex typeIndex;
    private final Map<String, Object> finished = new HashMap<>();
    private final Set<String> registered = new LinkedHashSet<>();
    private final Map<String, Thread> creators = new HashMap<>();
    private final Map<Thread, String> awaited = new HashMap<>();
    private final Map<String, Supplier<@Nullable Object>> offeredEarly = new ConcurrentHashMap<>();
    private final Map<String, Object> takenEarly = new HashMap<>();
    private final Map<String, Object> previews = new ConcurrentHashMap<>();
    private final Map<String, Object> products = new HashMap<>();

    public Singletons(TypeIndex typeIndex) {
        this.typeIndex = typeIndex;
    }

    /** Returns the singleton, exposing it early if it is unfinished and on offer. */
    public @Nullable Object get(String name) {
        awaitOtherCreator(name);
        Object known = peek(name);
        Supplier<@Nullable Object> offer = offeredEarly.get(name);
        if (known != null || offer == null) {
            return known;
        }
        Object early = offer.get();
        synchronized (this) {
            if (offeredEarly.remove(name) == null) {
                // Making the early reference has used the offer up, by finishing the bean or by asking for it again.
                return finished(name);
            }
            takenEarly.put(name, Objects.requireNonNull(early, "An early reference must not be null"));
            return early;
        }
    }

    /** Returns the singleton if it is finished or was already exposed early. */
    public synchronized @Nullable Object peek(String name) {
        return finished.getOrDefault(name, takenEarly.get(name));
    }

    public synchronized @Nullable Object finished(String name) {
        return finished.get(name);
    }

    public synchronized boolean isFinished(String name) {
        return finished.containsKey(name);
    }

    /** Returns the names of the singletons that were registered without a definition. */
    public synchronized List<String> registeredNames() {
        return List.copyOf(registered);
    }

    public synchronized void noteRegistered(String name) {
        registered.add(name);
    }

    public synchronized void forgetRegistered(String name) {
        registered.remove(name);
    }

    public synchronized boolean isInCreation(String name) {
        return creators.containsKey(name);
    }

    /** Does the work with the singleton marked as in creation; fails if it already is. */
    public <T> T whileCreating(String name, Supplier<T> work) {
        claim(name);
        try {
            return work.get();
        } finally {
            release(name);
        }
    }

    /** Offers the unfinished singleton to whoever asks for it before {@link #finish}. */
    public void offerEarly(String name, Supplier<@Nullable Object> offer) {
        offeredEarly.put(name, offer);
    }

    @SuppressWarnings("ReferenceEquality") // A bean may register itself while it is created, but not its equal.
    public synchronized Object finish(String name, Object singleton) {
        if (finished.get(name) != singleton) {
            add(name, singleton);
        }
        return singleton;
    }

    public synchronized void add(String name, Object singleton) {
        if (finished.putIfAbsent(name, singleton) != null) {
            throw new IllegalStateException("There already is a singleton named '" + name + "'");
        }
        offeredEarly.remove(name);
        typeIndex.singletonAppeared(singleton);
    }

    /** Returns the live map of factory beans that were constructed, and no more, to tell their product's type. */
    public Map<String, Object> previews() {
        return previews;
    }

    /** Returns the product that is kept for a factory bean. */
    public synchronized @Nullable Object product(String name) {
        return products.get(name);
    }

    public synchronized void keepProduct(String name, Object product) {
        products.put(name, product);
    }

    public synchronized void remove(String name) {
        Stream.of(finished, offeredEarly, takenEarly, previews, products).forEach(map -> map.remove(name));
    }

    public synchronized void clear() {
        Stream.of(finished, offeredEarly, takenEarly, previews, products).forEach(Map::clear);
        registered.clear();
    }

    private synchronized void claim(String name) {
        awaitOtherCreator(name);
        if (creators.putIfAbsent(name, Thread.currentThread()) != null) {
            throw new InCreation(name, "it is needed for its own creation");
        }
    }

    private synchronized void release(String name) {
        creators.remove(name);
        notifyAll();
    }

    /** Waits for another thread to finish the bean, unless that thread waits for this one: then it is a cycle. */
    private synchronized void awaitOtherCreator(String name) {
        try {
            while (isInCreation(name) && !hingesOnThisThread(name)) {
                awaited.put(Thread.currentThread(), name);
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CreationFailed(name, "the wait for another thread was cut short", e);
        } finally {
            awaited.remove(Thread.currentThread());
        }
    }

    private boolean hingesOnThisThread(String name) {
        Thread creator = creators.get(name);
        String needed = awaited.get(creator);
        return Thread.currentThread().equals(creator) || (needed != null && hingesOnThisThread(needed));
    }
}
