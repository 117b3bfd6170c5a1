package dev.beantck.reference.internal.context;

import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.Ordering;
import dev.beantck.reference.internal.Proxies;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.service.Multicaster;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The listeners of one multicaster, and the container in which it looks up those that it knows by name. */
final class Subscriptions {

    /** Who heard the first event of a class: singletons as they were then, and the names of the other beans. */
    private record Audience(List<Listener> singletons, List<String> others) {}

    private final Multicaster multicaster;
    private final @Nullable BeanContainer home;
    private final Set<Listener> listeners = new CopyOnWriteArraySet<>();
    private final Set<String> listenerBeans = new CopyOnWriteArraySet<>();
    /** Only the first event of a class may settle its audience. While that is under way, or if it failed, there is none. */
    private volatile Map<Class<?>, Optional<Audience>> audiences = new ConcurrentHashMap<>();

    Subscriptions(Multicaster multicaster, @Nullable BeanContainer home) {
        this.multicaster = multicaster;
        this.home = home;
    }

    boolean belongTo(Multicaster other) {
        return multicaster.equals(other);
    }

    void add(Listener listener) {
        oust(listener, listeners);
        listeners.add(listener);
        forgetAudiences();
    }

    /** The first event will create the bean. */
    void addBean(String name) {
        listenerBeans.add(name);
        forgetAudiences();
    }

    void remove(String name, Listener listener) {
        listeners.remove(listener);
        listenerBeans.remove(listener instanceof FactoryBean ? "&" + name : name);
        forgetAudiences();
    }

    /** An audience that is being gathered just now goes into the old map, and so is forgotten too. */
    private void forgetAudiences() {
        audiences = new ConcurrentHashMap<>();
    }

    void deliver(Object event) {
        multicaster.deliver(event, listenersFor(event));
    }

    private List<Listener> listenersFor(Object event) {
        Map<Class<?>, Optional<Audience>> known = audiences;
        Optional<Audience> earlier = known.putIfAbsent(event.getClass(), Optional.empty());
        List<Listener> all = new ArrayList<>();
        if (earlier == null) {
            known.put(event.getClass(), Optional.of(settle(all)));
        } else {
            earlier.ifPresentOrElse(audience -> recall(audience, all), () -> gather(all, (name, listener) -> {}));
        }
        return all.stream().sorted(Ordering.BY_INTERFACE_OR_ANNOTATION).toList();
    }

    private Audience settle(List<Listener> all) {
        Map<String, Listener> others = new LinkedHashMap<>();
        gather(all, (name, listener) -> {
            if (!container().types.isSingleton(name)) {
                others.put(name, listener);
            }
        });
        return new Audience(
                all.stream()
                        .distinct()
                        .filter(listener -> !others.containsValue(listener))
                        .toList(),
                List.copyOf(others.keySet()));
    }

    private void recall(Audience audience, List<Listener> all) {
        all.addAll(audience.singletons());
        for (String name : audience.others()) {
            unlessRemoved(() -> all.add(container().get(name, Listener.class)));
        }
    }

    private void gather(List<Listener> all, BiConsumer<String, Listener> onNewcomer) {
        all.addAll(listeners);
        for (String name : listenerBeans) {
            unlessRemoved(() -> {
                container().typeOf(name); // This may construct a factory bean.
                Listener listener = container().get(name, Listener.class);
                if (oust(listener, all)) {
                    all.add(listener);
                } else if (!all.contains(listener)) {
                    onNewcomer.accept(name, listener);
                    all.add(listener);
                }
            });
        }
    }

    private static void unlessRemoved(Runnable lookup) {
        try {
            lookup.run();
        } catch (NoSuchBean removed) {
            // The listener's definition is gone, perhaps by its own doing.
        }
    }

    private BeanContainer container() {
        if (home == null) {
            throw new IllegalStateException("The multicaster was not initialized, so it cannot look listeners up");
        }
        return home;
    }

    /** Removes the listener that stands directly behind a proxy, and tells whether it was there. */
    private static boolean oust(Listener proxy, Collection<Listener> all) {
        return Proxies.behind(proxy).map(Proxies::targetOf).filter(all::remove).isPresent();
    }
}
