package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextEvent;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.annotation.EventMethods;
import dev.beantck.reference.internal.container.EagerSingletons;
import dev.beantck.reference.internal.definition.BeanName;
import dev.beantck.reference.processor.ContainerInitializer;
import java.util.List;

/** What brings a context to life, step by step. */
public final class Refresh {
    private final List<Runnable> steps = List.of(
            this::prepare,
            this::runContainerProcessors,
            this::detectBeanProcessors,
            this::createMessagesAndMulticaster,
            this::registerListeners,
            this::createInfrastructure,
            this::createSingletons,
            this::subscribeEventMethods,
            this::announceSingletons,
            this::startLifecycleBeans,
            this::publishRefreshed);

    private final Context context;
    private final ContextOptions options;
    private final Container container;
    private final ContainerProcessors containerProcessors;
    private final BeanProcessors beanProcessors;
    private final Services services;
    private final Events events;
    private final DeclaredBeans beans;
    private final EagerSingletons singletons;
    private final EventMethods eventMethods;
    private final LifecycleBeans lifecycle;

    public Refresh(
            Context context,
            ContextOptions options,
            Container container,
            ContainerProcessors containerProcessors,
            BeanProcessors beanProcessors,
            Services services,
            Events events,
            DeclaredBeans beans,
            EagerSingletons singletons,
            EventMethods eventMethods,
            LifecycleBeans lifecycle) {
        this.context = context;
        this.options = options;
        this.container = container;
        this.containerProcessors = containerProcessors;
        this.beanProcessors = beanProcessors;
        this.services = services;
        this.events = events;
        this.beans = beans;
        this.singletons = singletons;
        this.eventMethods = eventMethods;
        this.lifecycle = lifecycle;
    }

    void run() {
        steps.forEach(Runnable::run);
    }

    private void prepare() {
        events.holdBack();
        beanProcessors.addThoseOfTheContext();
        options.beforeProcessors().accept(container);
    }

    private void runContainerProcessors() {
        containerProcessors.run();
    }

    private void detectBeanProcessors() {
        beanProcessors.detect();
    }

    private void createMessagesAndMulticaster() {
        services.createMessagesAndMulticaster();
    }

    private void registerListeners() {
        options.beforeListeners().accept(container);
        events.release(beans.of(Listener.class));
    }

    /** These may change how the other singletons are made. */
    private void createInfrastructure() {
        services.createExecutorAndConverter();
        for (BeanName name : beans.singletonsOf(ContainerInitializer.class)) {
            beans.create(name, ContainerInitializer.class).initializeContainer(container);
        }
        beans.singletonsOf(Aware.OfWeaver.class).forEach(name -> container.get(name.toString()));
    }

    private void createSingletons() {
        singletons.create(services.executor());
    }

    private void subscribeEventMethods() {
        if (options.annotations()) {
            eventMethods.listeners().forEach(events::subscribe);
        }
    }

    private void announceSingletons() {
        singletons.announce();
    }

    private void startLifecycleBeans() {
        lifecycle.startAutomatic();
    }

    private void publishRefreshed() {
        context.publish(new ContextEvent.Refreshed(context));
    }
}
