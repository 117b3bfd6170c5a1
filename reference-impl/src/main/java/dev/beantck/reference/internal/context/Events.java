package dev.beantck.reference.internal.context;

import dev.beantck.reference.Beans;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.chain.Precedence;
import dev.beantck.reference.internal.definition.BeanName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;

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
    private final Beans beans;
    private final Services services;
    private volatile Mode mode = Mode.DROP;

    public Events(Beans beans, Services services) {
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
    void release(List<BeanName> listenerBeans) {
        declared.addAll(listenerBeans);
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
                .map(entry -> entry instanceof BeanName name ? beans.get(name.toString()) : entry)
                .filter(Listener.class::isInstance)
                .map(Listener.class::cast)
                .distinct()
                .sorted(Precedence.FIRST_TO_LAST)
                .toList();
    }
}
