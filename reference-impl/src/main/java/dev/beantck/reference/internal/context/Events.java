package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.Proxies;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.service.Multicaster;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a context's listeners and events to its multicaster. During most of a refresh, both are held back. */
final class Events {
    private final Set<Listener> added = new CopyOnWriteArraySet<>();
    private final Map<Object, BeanContainer> homes = new ConcurrentHashMap<>();
    private @Nullable List<Listener> addedBeforeRefresh;
    private volatile @Nullable List<Object> heldBack;
    private volatile @Nullable Subscriptions subscriptions;
    private volatile boolean closed;

    void add(Listener listener) {
        added.add(listener);
        whileOpen(current -> current.add(listener));
    }

    /** A listener that is destroyed before the context has a multicaster is subscribed all the same. */
    void remove(String name, Listener listener) {
        whileOpen(current -> current.remove(name, listener));
    }

    /** Begins a refresh, with just the listeners that the first refresh began with. */
    void holdBack() {
        if (addedBeforeRefresh == null) {
            addedBeforeRefresh = List.copyOf(added);
        }
        added.retainAll(addedBeforeRefresh);
        heldBack = new CopyOnWriteArrayList<>();
    }

    /** A multicaster looks listeners up in the container that initialized it. A wrapper or a stand-in has none. */
    void noteAware(Object bean, BeanContainer container) {
        if (bean instanceof Multicaster multicaster) {
            homes.put(multicaster, container);
        }
    }

    Multicaster newMulticaster(BeanContainer container) {
        Multicaster multicaster = new Multicaster() {};
        noteAware(multicaster, container);
        return multicaster;
    }

    /** A multicaster that its scope has kept through a reload keeps its listeners, and its old container. */
    void use(Multicaster multicaster) {
        Subscriptions earlier = subscriptions;
        if (earlier == null || !earlier.belongTo(multicaster)) {
            subscriptions = new Subscriptions(multicaster, homes.get(Proxies.targetOf(multicaster)));
        }
        homes.clear();
        closed = false;
    }

    /** Subscribes the listeners and the listener beans, and delivers what was held back. */
    void release(BeanContainer container) {
        whileOpen(current -> added.forEach(current::add));
        for (String name : container.census.namesOf(Listener.class, false)) {
            whileOpen(current -> current.addBean(name));
        }
        List<Object> early = heldBack;
        heldBack = null;
        if (early != null) { // A nested refresh may have released them.
            early.forEach(this::deliverLate);
        }
    }

    private void deliverLate(Object event) {
        if (closed) {
            throw new IllegalStateException("The context was closed while it delivered the events it had held back");
        }
        whileOpen(current -> current.deliver(event));
    }

    void shutDown() {
        added.retainAll(Objects.requireNonNull(addedBeforeRefresh));
        closed = true;
    }

    void publish(Object event) {
        List<Object> early = heldBack;
        if (early != null) {
            early.add(event);
        } else {
            whileOpen(current -> current.deliver(event));
        }
    }

    private void whileOpen(Consumer<Subscriptions> action) {
        Subscriptions current = subscriptions;
        if (current != null && !closed) {
            action.accept(current);
        }
    }
}
