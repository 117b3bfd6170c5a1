package dev.beantck.reference.internal.context;

import static dev.beantck.reference.Warning.Kind.CLOSE_FAILED;
import static dev.beantck.reference.Warning.Kind.REFRESH_FAILED;
import static dev.beantck.reference.Warning.Kind.STOP_FAILED;

import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextEvent;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.service.Publisher;
import dev.beantck.reference.service.Resources;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The life of a context. {@link #startUp} and {@link #shutDown} each read in order. */
public final class BeanContext implements Context {
    private final ContextPlan plan;
    private final Events events = new Events();
    private final List<ContainerProcessor> addedProcessors = new CopyOnWriteArrayList<>();
    private volatile @Nullable BeanContainer container;
    private volatile @Nullable Phases phases;
    private volatile boolean refreshed;
    private volatile boolean active;
    private volatile boolean closing;

    public BeanContext(ContextPlan plan) {
        this.plan = plan;
        this.container = plan.loader() == null ? plan.newContainer(this) : null;
    }

    @Override
    public synchronized void refresh() {
        active = true;
        closing = false;
        events.holdBack();
        BeanContainer fresh = freshContainer();
        try {
            startUp(fresh);
        } catch (RuntimeException | Error e) {
            plan.settings().warnings().accept(new Warning(REFRESH_FAILED, null, e));
            Phases started = phases;
            if (started != null && started.isRunning()) {
                fresh.survive(STOP_FAILED, null, started::stop);
            }
            container().destroySingletons();
            active = false;
            throw e;
        }
    }

    private void startUp(BeanContainer container) {
        var services = new Services(container);
        var earlyDetector = new ListenerDetector(this, events);
        container.observeAwareness(bean -> events.noteAware(bean, container));
        container.servedInterfaces.addAll(ContextAwareness.INTERFACES);
        container.wiring.offer(Container.class, container);
        container.wiring.offer(Context.class, this);
        container.wiring.offer(Publisher.class, this);
        container.wiring.offer(Resources.class, container.classLoader()::getResource);
        container.addProcessor(new ContextAwareness(this, container));
        container.addProcessor(earlyDetector);
        services.detectWeaver();
        plan.beforeProcessors().accept(container);

        var tiers = new Tiers(container, plan.processorOrder());
        new ContainerProcessing(container, tiers).run(addedProcessors);
        services.detectWeaver();
        new ProcessorDetection(container, tiers).run();
        container.processors.remove(earlyDetector);
        container.addProcessor(new ListenerDetector(this, events));

        latestServices().createMessages();
        events.use(latestServices().multicaster(events.newMulticaster(container())));
        plan.beforeListeners().accept(container);
        events.release(beans());

        services.prepareForSingletons();
        container.definitions.freeze();
        container.createSingletons();

        Phases fresh = latestServices().phases();
        phases = fresh;
        fresh.startOrRollBack();
        publish(new ContextEvent.Refreshed(this));
    }

    /** A nested refresh may have replaced the container that the outer one began with. */
    private Services latestServices() {
        return new Services(container());
    }

    /** Waits for a refresh on another thread, but not for a close. */
    @Override
    public void close() {
        if (!closing) {
            shutDown();
        }
    }

    private synchronized void shutDown() {
        if (!active || closing) {
            return;
        }
        closing = true;
        Failures.survive(plan.settings(), CLOSE_FAILED, null, () -> publish(new ContextEvent.Closed(this)));
        Phases started = phases;
        if (started != null) {
            Failures.survive(plan.settings(), CLOSE_FAILED, null, started::stop);
        }
        BeanContainer current = container();
        current.destroySingletons();
        events.shutDown();
        phases = null;
        container = plan.loader() == null ? current : null;
        active = false;
    }

    /** A reloading context destroys the old singletons without stopping them or announcing it. */
    private BeanContainer freshContainer() {
        Consumer<Container> loader = plan.loader();
        if (loader == null) {
            if (refreshed) {
                throw new IllegalStateException("Only a reloading context can be refreshed twice");
            }
            refreshed = true;
            return container();
        }
        BeanContainer old = container;
        if (old != null) {
            old.destroySingletons();
            container = null;
        }
        BeanContainer fresh = plan.newContainer(this);
        loader.accept(fresh);
        container = fresh;
        return fresh;
    }

    @Override
    public void start() {
        phases().start();
        publish(new ContextEvent.Started(this));
    }

    @Override
    public void stop() {
        phases().stop();
        publish(new ContextEvent.Stopped(this));
    }

    @Override
    public void pause() {
        phases().pause();
        publish(new ContextEvent.Paused(this));
    }

    @Override
    public void restart() {
        phases().restart();
        publish(new ContextEvent.Restarted(this));
    }

    private Phases phases() {
        return present(phases);
    }

    @Override
    public void publish(Object event) {
        events.publish(event);
        if (plan.parent() != null) {
            plan.parent().publish(event);
        }
    }

    @Override
    public void addListener(Listener listener) {
        events.add(listener);
    }

    @Override
    public void addContainerProcessor(ContainerProcessor processor) {
        addedProcessors.add(processor);
    }

    @Override
    public BeanContainer container() {
        return present(container);
    }

    @Override
    public BeanContainer beans() {
        return present(active || plan.loader() != null ? container : null);
    }

    @Override
    public boolean isActive() {
        return active;
    }

    private static <T> T present(@Nullable T part) {
        if (part == null) {
            throw new IllegalStateException("The context has not been refreshed, or is closed");
        }
        return part;
    }
}
