package dev.beantck.reference.internal.context;

import dev.beantck.reference.ContainerException.StartFailed;
import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.Phased;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.internal.bean.BeanContainer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Starts and stops a context's {@link Lifecycle} beans, and remembers whether they are meant to be running. It is such
 * a bean itself, so a signal fails if the singletons are destroyed while it gathers them.
 */
final class Phases implements Lifecycle {
    static final String BEAN_NAME = "lifecycleProcessor";
    private final BeanContainer container;
    private volatile boolean running;

    Phases(BeanContainer container) {
        this.container = container;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Starts the automatic beans. If one fails, those that are running are stopped, but a nested start still counts. */
    void startOrRollBack() {
        try {
            start(StartRound.Cause.REFRESH);
        } catch (StartFailed e) {
            new StopRound(container, lifecycleBeans(), false).run();
            throw e;
        }
    }

    @Override
    public void start() {
        start(StartRound.Cause.START);
    }

    @Override
    public void stop() {
        stop(false);
    }

    void pause() {
        if (running) {
            stop(true);
        }
    }

    /** The beans are meant to be running all along, even if one of them fails to come back. */
    void restart() {
        if (running) {
            new StopRound(container, lifecycleBeans(), true).run();
        }
        start(StartRound.Cause.RESTART);
    }

    private void start(StartRound.Cause cause) {
        new StartRound(container, lifecycleBeans(), cause).run();
        running = true;
    }

    private void stop(boolean pausing) {
        new StopRound(container, lifecycleBeans(), pausing).run();
        running = false;
    }

    /** Returns the singletons that exist, and creates the smart ones that do not. Products never count. */
    private Map<String, Lifecycle> lifecycleBeans() {

        Map<String, Lifecycle> beans = new LinkedHashMap<>();
        for (String found : container.census.singletonsOf(Lifecycle.class)) {
            String name = found.replace("&", "");
            String own = container.types.ownName(name);
            if (takesPart(name, own) && container.get(own) instanceof Lifecycle bean && !equals(bean)) {
                beans.put(name, bean);
            }
        }
        return beans;
    }

    private boolean takesPart(String name, String own) {
        boolean exists = container.singletons.isFinished(name);
        if (exists && own.equals(name)) {
            return true;
        }
        Class<?> type = container.typeOf(own);
        return type != null && (exists ? Lifecycle.class : SmartLifecycle.class).isAssignableFrom(type);
    }

    /** Returns the names by ascending phase, and within a phase in definition order. */
    static NavigableMap<Integer, List<String>> group(Map<String, Lifecycle> beans, Predicate<Lifecycle> filter) {
        NavigableMap<Integer, List<String>> phases = new TreeMap<>();
        beans.forEach((name, bean) -> {
            if (filter.test(bean)) {
                int phase = bean instanceof Phased phased ? phased.phase() : 0;
                phases.computeIfAbsent(phase, key -> new ArrayList<>()).add(name);
            }
        });
        return phases;
    }
}
