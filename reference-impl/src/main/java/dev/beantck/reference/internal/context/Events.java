package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.Tier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;

/** A context's listeners, and the delivery of events to them. */
public final class Events {
    private enum Mode {
        DROP,
        HOLD,
        DELIVER
    }

    /** Each is a {@link Listener}, or the {@link BeanName} of one, so that the event reaches what the bean became. */
    private final Set<Object> subscribed = new CopyOnWriteArraySet<>();

    /** All listener beans. Those that are not subscribed are created by an event, and hear it after the others. */
    private final Set<BeanName> declared = new CopyOnWriteArraySet<>();

    private final Queue<Object> held = new ConcurrentLinkedQueue<>();
    private final DeclaredBeans beans;
    private final Services services;
    private volatile Mode mode = Mode.DROP;

    public Events(DeclaredBeans beans, Services services) {
        this.beans = beans;
        this.services = services;
    }

    void subscribe(Listener listener) {
        subscribed.add(listener);
    }

    void subscribe(BeanName listener) {
        subscribed.add(listener);
    }

    void unsubscribe(BeanName name, Object listener) {
        subscribed.removeAll(List.of(name, listener));
        declared.remove(name);
    }

    void holdBack() {
        mode = Mode.HOLD;
    }

    /** Delivers what was held back, and from now on every event at once. */
    void release() {
        declared.addAll(beans.of(Listener.class));
        mode = Mode.DELIVER;
        while (!held.isEmpty()) {
            publish(held.remove());
        }
    }

    void end() {
        mode = Mode.DROP;
    }

    void publish(Object event) {
        if (mode == Mode.HOLD) {
            held.add(event);
        } else if (mode == Mode.DELIVER) {
            services.multicast(event, listenersInOrder());
        }
    }

    private List<Listener> listenersInOrder() {
        Set<Object> entries = new LinkedHashSet<>(subscribed);
        entries.addAll(declared);
        return entries.stream()
                .flatMap(entry -> entry instanceof BeanName name
                        ? beans.createUnlessNull(name, Listener.class).stream()
                        : Stream.of((Listener) entry))
                .distinct()
                .sorted(Tier.PRECEDENCE)
                .toList();
    }
}
