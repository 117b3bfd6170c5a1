package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.Ordering;
import dev.beantck.reference.internal.Proxies;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.service.Multicaster;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Knows a context's listeners and delivers to them. During most of a refresh, events are held back. */
final class Events {
    private final Set<Listener> listeners = new CopyOnWriteArraySet<>();
    private final Set<String> listenerBeans = new CopyOnWriteArraySet<>();
    private @Nullable List<Listener> addedBeforeRefresh;
    private volatile @Nullable List<Object> heldBack;
    private volatile @Nullable BeanContainer container;
    private volatile Multicaster multicaster = new Multicaster() {};

    void add(Listener listener) {
        listeners.add(listener);
    }

    /** A listener that is destroyed before the context can deliver events stays subscribed. */
    void remove(String name, Listener listener) {
        if (container != null) {
            listeners.remove(listener);
            listenerBeans.removeAll(List.of(name, "&" + name));
        }
    }

    /** Begins a refresh, with just the listeners that the first refresh began with. */
    void holdBack() {
        if (addedBeforeRefresh == null) {
            addedBeforeRefresh = List.copyOf(listeners);
        }
        listeners.retainAll(addedBeforeRefresh);
        heldBack = new CopyOnWriteArrayList<>();
    }

    void use(BeanContainer container, Multicaster multicaster) {
        this.container = container;
        this.multicaster = multicaster;
    }

    /** Notes the listener beans, which the first event will create, and delivers what was held back. */
    void release(BeanContainer current) {
        listenerBeans.clear();
        listenerBeans.addAll(current.types.namesOf(Listener.class, false));
        List<Object> early = Objects.requireNonNull(heldBack);
        heldBack = null;
        early.forEach(this::publish);
    }

    void shutDown() {
        container = null;
    }

    void publish(Object event) {
        List<Object> early = heldBack;
        BeanContainer current = container;
        if (early != null) {
            early.add(event);
        } else if (current != null) {
            multicaster.deliver(event, audience(current));
        }
    }

    /** A bean may be known both bare and by name as a proxy. Then only the proxy is called. */
    private List<Listener> audience(BeanContainer current) {
        Set<Listener> audience = new LinkedHashSet<>();
        Consumer<Listener> include = listener -> {
            Object target = Proxies.targetOf(listener);
            if (!target.getClass().equals(listener.getClass())) {
                audience.remove(target);
            }
            audience.add(listener);
        };
        listeners.forEach(include);
        listenerBeans.stream()
                .filter(current::contains)
                .forEach(name -> include.accept(current.get(name, Listener.class)));
        return audience.stream().sorted(Ordering.BY_INTERFACE_OR_ANNOTATION).toList();
    }
}
