package dev.beantck.reference.internal.bean;

import dev.beantck.reference.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;

/** Destroys singletons in order: the last finished goes first, but never before the beans that need it. */
final class Teardown {
    private final BeanContainer container;
    private final Map<String, Runnable> destructions = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<String, Set<String>> innerBeans = new ConcurrentHashMap<>();
    private volatile boolean underway;

    Teardown(BeanContainer container) {
        this.container = container;
    }

    void add(String name, Runnable destruction) {
        destructions.put(name, destruction);
    }

    /** The dependency is recorded once, so it does not come back after a teardown has walked it. */
    void addInner(String outer, String inner) {
        Set<String> known = innerBeans.computeIfAbsent(outer, name -> new CopyOnWriteArraySet<>());
        if (known.add(inner)) {
            container.dependencies.add(outer, inner);
        }
    }

    boolean isUnderway() {
        return underway;
    }

    /** Until the very end, a destroyed singleton can still be looked up, and a new one cannot be created. */
    void destroyAll() {
        underway = true;
        List<String> names = new ArrayList<>(destructions.keySet());
        Collections.reverse(names);
        names.forEach(this::destroy);
        innerBeans.clear();
        container.dependencies.clear();
        container.singletons.clear();
        container.typeIndex.clear();
        underway = false;
    }

    void destroy(String name) {
        Runnable destruction = destructions.remove(name);
        container.dependencies.takeDependentsOf(name).forEach(this::destroy);
        if (destruction != null) {
            container.survive(Warning.Kind.DESTROY_FAILED, name, destruction::run);
        }
        Objects.requireNonNullElse(innerBeans.remove(name), Set.<String>of()).forEach(this::destroy);
        container.dependencies.forgetDependenciesOf(name);
        container.typeIndex.clear();
        container.singletons.forgetRegistered(name);
        if (!underway) {
            container.singletons.remove(name);
        }
    }
}
