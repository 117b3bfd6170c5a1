package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextEvent;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.internal.annotation.EventMethods;
import dev.beantck.reference.internal.creation.EagerSingletons;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.processor.ContainerInitializer;
import java.util.List;

/** What brings a context to life, step by step. */
public record Refresh(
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

    List<Runnable> steps() {
        return List.of(
                events::holdBack,
                beanProcessors::addThoseOfTheContext,
                () -> options.beforeProcessors().accept(container),
                containerProcessors::addAndEditDefinitions,
                beanProcessors::detect,
                services::createMessagesAndMulticaster,
                () -> options.beforeListeners().accept(container),
                events::release,
                services::createExecutorAndConverter,
                this::runInitializers,
                this::createWeaverAwareBeans,
                () -> singletons.create(services.executor()),
                this::subscribeEventMethods,
                singletons::announce,
                lifecycle::startAutomatic,
                () -> context.publish(new ContextEvent.Refreshed(context)));
    }

    private void runInitializers() {
        for (BeanName name : beans.singletonsOf(ContainerInitializer.class)) {
            beans.create(name, ContainerInitializer.class).initializeContainer(container);
        }
    }

    /** They may want to change the classes of the other singletons. */
    private void createWeaverAwareBeans() {
        beans.singletonsOf(Aware.OfWeaver.class).forEach(name -> container.get(name.toString()));
    }

    private void subscribeEventMethods() {
        if (options.annotations()) {
            eventMethods.listeners().forEach(events::subscribe);
        }
    }
}
