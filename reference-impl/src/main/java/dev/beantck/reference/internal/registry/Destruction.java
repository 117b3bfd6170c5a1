package dev.beantck.reference.internal.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Destroys singletons: the graph gives the order, and this carries it out. */
public final class Destruction {
    private final Map<String, Runnable> oldestFirst = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Singletons singletons;
    private final DependencyGraph graph;

    public Destruction(Singletons singletons, DependencyGraph graph) {
        this.singletons = singletons;
        this.graph = graph;
    }

    /** Notes what to run when the singleton, or the inner bean of one, is destroyed. */
    public void onDestruction(String name, Runnable callbacks) {
        oldestFirst.put(name, callbacks);
    }

    /** Destroys a bean and those that go with it. Each can be looked up until its callbacks have run. */
    public void destroy(String name) {
        for (String bean : graph.destructionOrder(List.of(name))) {
            runCallbacks(bean);
            singletons.remove(bean);
            graph.remove(bean);
        }
    }

    /** Destroys all singletons. They can all be looked up until the last callback has run. */
    public void destroyAll() {
        singletons.removeAllAfter(() -> {
            List<String> newestFirst = new ArrayList<>(oldestFirst.keySet());
            Collections.reverse(newestFirst);
            graph.destructionOrder(newestFirst).forEach(this::runCallbacks);
            graph.clear();
        });
    }

    private void runCallbacks(String bean) {
        Runnable callbacks = oldestFirst.remove(bean);
        if (callbacks != null) {
            callbacks.run();
        }
    }
}
