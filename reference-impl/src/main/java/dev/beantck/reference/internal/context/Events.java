package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.Ordering;
import dev.beantck.reference.internal.Proxies;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.service.Multicaster;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Knows a context's listeners and delivers to them. During most of a refresh, events are held back. */
final class Events {
    /** Who heard the first event of a class: singletons as they were then, and the names of the other beans. */
    private record Audience(List<Listener> singletons, List<String> others) {}

    private final Set<Listener> listeners = new CopyOnWriteArraySet<>();
    private final Set<String> listenerBeans = new CopyOnWriteArraySet<>();
    private volatile Map<Class<?>, Audience> audiences = new ConcurrentHashMap<>();
    private @Nullable List<Listener> addedBeforeRefresh;
    private volatile @Nullable List<Object> heldBack;
    private volatile @Nullable BeanContainer container;
    private volatile Multicaster multicaster = new Multicaster() {};

    void add(Listener listener) {
        listeners.add(listener);
        forgetAudiences();
    }

    /** A listener that is destroyed before the context can deliver events stays subscribed. */
    void remove(String name, Listener listener) {
        if (container != null) {
            listeners.remove(listener);
            listenerBeans.remove(listener instanceof FactoryBean ? "&" + name : name);
            forgetAudiences();
        }
    }

    /** An audience that is being gathered just now goes into the old map, and so is forgotten too. */
    private void forgetAudiences() {
        audiences = new ConcurrentHashMap<>();
    }

    /** Begins a refresh, with just the listeners that the first refresh began with. */
    void holdBack() {
        if (addedBeforeRefresh == null) {
            addedBeforeRefresh = List.copyOf(listeners);
        }
        listeners.retainAll(addedBeforeRefresh);
        container = null;
        heldBack = new CopyOnWriteArrayList<>();
    }

    void use(BeanContainer container, Multicaster multicaster) {
        this.container = container;
        this.multicaster = multicaster;
    }

    /** Notes the listener beans, which the first event will create, and delivers what was held back. */
    void release(BeanContainer current) {
        forgetAudiences();
        listenerBeans.clear();
        listenerBeans.addAll(current.types.namesOf(Listener.class, false));
        List<Object> early =
                Objects.requireNonNullElse(heldBack, List.of()); // A nested refresh may have released them.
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
            multicaster.deliver(event, listenersFor(event, current));
        }
    }

    private List<Listener> listenersFor(Object event, BeanContainer current) {
        Map<Class<?>, Audience> known = audiences;
        Audience earlier = known.get(event.getClass());
        Set<Listener> all = new LinkedHashSet<>();
        if (earlier != null) {
            all.addAll(earlier.singletons());
            earlier.others().stream()
                    .filter(current::contains)
                    .forEach(name -> include(all, current.get(name, Listener.class)));
        } else {
            known.put(event.getClass(), gather(all, current));
        }
        return all.stream().sorted(Ordering.BY_INTERFACE_OR_ANNOTATION).toList();
    }

    private Audience gather(Set<Listener> all, BeanContainer current) {
        listeners.forEach(listener -> include(all, listener));
        Map<String, Listener> others = new LinkedHashMap<>();
        for (String name : listenerBeans) {
            if (current.contains(name)) {
                Listener listener = current.get(name, Listener.class);
                // Creating the listener may have removed its definition.
                if (current.containsLocally(name) && include(all, listener) && !current.types.isSingleton(name)) {
                    others.put(name, listener);
                }
            }
        }
        return new Audience(
                all.stream().filter(listener -> !others.containsValue(listener)).toList(),
                List.copyOf(others.keySet()));
    }

    /** A bean may be known both bare and by name as a proxy. Then only the proxy is called. */
    private static boolean include(Set<Listener> all, Listener listener) {
        Object target = Proxies.targetOf(listener);
        if (!target.getClass().equals(listener.getClass())) {
            all.remove(target);
        }
        return all.add(listener);
    }
}
