package dev.beantck.reference.internal.context;

import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.Ordering;
import dev.beantck.reference.internal.Proxies;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.service.Multicaster;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The listeners of one multicaster, and the container in which it looks up those that it knows by name. */
final class Subscriptions {

    /** One who hears an event. With a name it is no singleton, and is looked up again for the next. */
    private record Member(Listener listener, @Nullable String name) {}

    private final Multicaster multicaster;
    private final @Nullable BeanContainer home;
    private final Set<Listener> listeners = new CopyOnWriteArraySet<>();
    private final Set<String> listenerBeans = new CopyOnWriteArraySet<>();
    /** Only the first event of a class may settle its audience. While that is under way, or if it failed, there is none. */
    private volatile Map<Class<?>, Optional<List<Member>>> audiences = new ConcurrentHashMap<>();

    Subscriptions(Multicaster multicaster, @Nullable BeanContainer home) {
        this.multicaster = multicaster;
        this.home = home;
    }

    boolean belongTo(Multicaster other) {
        return multicaster.equals(other);
    }

    /** A proxy ousts the bare listener behind it, though that can be added again afterwards. */
    void add(Listener listener) {
        bareOf(listener).ifPresent(listeners::remove);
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
        Map<Class<?>, Optional<List<Member>>> known = audiences;
        Optional<List<Member>> earlier = known.putIfAbsent(event.getClass(), Optional.empty());
        Stream<Listener> all;
        if (earlier != null && earlier.isPresent()) {
            all = recall(earlier.get()).stream();
        } else {
            List<Member> audience = gather(earlier == null);
            if (earlier == null) {
                known.put(event.getClass(), Optional.of(audience));
            }
            all = audience.stream().map(Member::listener);
        }
        return all.sorted(Ordering.BY_INTERFACE_OR_ANNOTATION).toList();
    }

    private List<Listener> recall(List<Member> audience) {
        List<Listener> all = new ArrayList<>();
        audience.stream().filter(member -> member.name == null).distinct().forEach(member -> all.add(member.listener));
        for (Member member : audience) {
            String name = member.name;
            if (name != null) {
                unlessRemoved(() -> all.add(container().get(name, Listener.class)));
            }
        }
        return all;
    }

    private List<Member> gather(boolean toKeep) {
        List<Member> audience = new ArrayList<>();
        listeners.forEach(listener -> audience.add(new Member(listener, null)));
        listenerBeans.forEach(name -> unlessRemoved(() -> admit(name, audience, toKeep)));
        return audience;
    }

    /** A proxy takes over from the bare listener behind it, even if it is in the audience already. */
    private void admit(String name, List<Member> audience, boolean toKeep) {
        inspect(name);
        Listener listener = container().get(name, Listener.class);
        List<Listener> present = audience.stream().map(Member::listener).toList();
        int bare = bareOf(listener).map(present::indexOf).orElse(-1);
        if (bare >= 0) {
            audience.add(new Member(listener, audience.remove(bare).name));
        } else if (!present.contains(listener)) {
            audience.add(new Member(listener, toKeep && !container().types.isSingleton(name) ? name : null));
        }
    }

    /** Asking for the type may construct a factory bean, and a definition that has lost its parent fails the event. */
    private void inspect(String name) {
        String bean = name.replace("&", "");
        if (container().typeOf(name) != null && container().definitions.contains(bean)) {
            container().definitions.blueprint(bean);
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

    private static Optional<Object> bareOf(Listener listener) {
        return Proxies.behind(listener).map(Proxies::targetOf);
    }
}
