package dev.beantck.reference.internal.context;

import dev.beantck.reference.Beans;
import dev.beantck.reference.ContainerException.StartFailed;
import dev.beantck.reference.Settings;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.internal.autowire.BeanTypes;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.DependencyGraph;
import dev.beantck.reference.internal.registry.Singletons;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Starts and stops a context's {@link Lifecycle} singletons, in the order that {@link PhaseOrder} gives. */
public final class LifecycleBeans {
    private final BeanTypes types;
    private final Singletons singletons;
    private final Beans beans;
    private final DependencyGraph graph;
    private final Settings settings;
    private volatile boolean running;

    public LifecycleBeans(
            BeanTypes types, Singletons singletons, Beans beans, DependencyGraph graph, Settings settings) {
        this.types = types;
        this.singletons = singletons;
        this.beans = beans;
        this.graph = graph;
        this.settings = settings;
    }

    void startAll() {
        start(bean -> true, bean -> true, SmartLifecycle::start);
    }

    void startAutomatic() {
        start(LifecycleBeans::isAutomatic, LifecycleBeans::mayStartUnasked, SmartLifecycle::start);
    }

    void restart() {
        pause();
        start(LifecycleBeans::isAutomatic, LifecycleBeans::mayStartUnasked, SmartLifecycle::restart);
    }

    void stopAll() {
        stop(bean -> true, SmartLifecycle::stop);
    }

    void stopIfRunning() {
        if (running) {
            stopAll();
        }
    }

    void pause() {
        if (running) {
            stop(bean -> bean instanceof SmartLifecycle smart && smart.canPause(), SmartLifecycle::pause);
        }
    }

    /** Starts the chosen beans, and those of their dependencies that are willing. */
    private void start(Predicate<Lifecycle> chosen, Predicate<Lifecycle> willing, Consumer<SmartLifecycle> signal) {
        Map<String, Lifecycle> members = members();
        running = true;
        for (String name : new PhaseOrder(members, graph).forStart(chosen)) {
            Lifecycle bean = Objects.requireNonNull(members.get(name));
            if (!bean.isRunning() && willing.test(bean)) {
                startOne(name, bean instanceof SmartLifecycle smart ? () -> signal.accept(smart) : bean::start);
            }
        }
    }

    private static void startOne(String name, Runnable start) {
        try {
            start.run();
        } catch (Throwable failure) {
            throw new StartFailed(name, failure);
        }
    }

    private void stop(Predicate<Lifecycle> chosen, BiConsumer<SmartLifecycle, Runnable> signal) {
        Map<String, Lifecycle> members = members();
        for (List<String> phase : new PhaseOrder(members, graph).forStop(bean -> true)) {
            CompletableFuture<?>[] stopping = phase.stream()
                    .filter(name -> chosen.test(members.get(name)))
                    .map(name -> stopOne(name, Objects.requireNonNull(members.get(name)), signal))
                    .toArray(CompletableFuture<?>[]::new);
            CompletableFuture.allOf(stopping)
                    .completeOnTimeout(null, settings.stopTimeout().toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
        running = false;
    }

    /** Returns what completes when the bean has stopped, or has failed to. */
    private CompletableFuture<?> stopOne(String name, Lifecycle bean, BiConsumer<SmartLifecycle, Runnable> signal) {
        try {
            if (bean instanceof SmartLifecycle smart && bean.isRunning()) {
                CompletableFuture<String> stopped = new CompletableFuture<>();
                signal.accept(smart, () -> stopped.complete(name));
                return stopped;
            }
            if (bean.isRunning()) {
                bean.stop();
            }
        } catch (Throwable failure) {
            settings.warnings().accept(new Warning(Warning.Kind.STOP_FAILED, name, failure));
        }
        return CompletableFuture.completedFuture(name);
    }

    /** A lazy bean takes part once it exists, unless it is smart: then it is created. Products never do. */
    private Map<String, Lifecycle> members() {
        Map<String, Lifecycle> members = new LinkedHashMap<>();
        types.singletonTypes(Lifecycle.class).forEach((name, type) -> {
            if (SmartLifecycle.class.isAssignableFrom(type)) {
                beans.get(BeanName.ofInstance(name, type).toString());
            }
            if (singletons.get(name) instanceof Lifecycle bean) {
                members.put(name, bean);
            }
        });
        return members;
    }

    private static boolean isAutomatic(Lifecycle bean) {
        return bean instanceof SmartLifecycle smart && smart.startsAutomatically();
    }

    private static boolean mayStartUnasked(Lifecycle bean) {
        return !(bean instanceof SmartLifecycle) || isAutomatic(bean);
    }
}
