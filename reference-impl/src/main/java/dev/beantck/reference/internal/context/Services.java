package dev.beantck.reference.internal.context;

import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.ContainerInitializer;
import dev.beantck.reference.service.Background;
import dev.beantck.reference.service.Converter;
import dev.beantck.reference.service.Messages;
import dev.beantck.reference.service.Multicaster;
import dev.beantck.reference.service.Weaver;
import java.util.Optional;
import java.util.concurrent.Executor;

/** Finds the beans that are part of a context's own machinery, and puts them to work. */
final class Services {
    private final BeanContainer container;
    private boolean weaving;

    Services(BeanContainer container) {
        this.container = container;
    }

    /** Begins to serve the weaver if there is one by now. A container processor may yet define it. */
    void detectWeaver() {
        if (!weaving && container.contains(Weaver.BEAN_NAME)) {
            weaving = true;
            container.addProcessor(new WeaverAwareness());
        }
    }

    void createMessages() {
        definedOrDefault(Messages.BEAN_NAME, Messages.class, new Messages() {});
    }

    Multicaster multicaster(Multicaster fallback) {
        return definedOrDefault(Multicaster.BEAN_NAME, Multicaster.class, fallback);
    }

    Phases phases() {
        return definedOrDefault(Phases.BEAN_NAME, Phases.class, new Phases(container));
    }

    private <T> T definedOrDefault(String name, Class<T> type, T fallback) {
        if (!container.containsLocally(name)) {
            container.register(name, fallback);
        }
        return container.get(name, type);
    }

    /** Creates what the eager singletons may rely on without saying so. */
    void prepareForSingletons() {
        optional(Background.BEAN_NAME, Executor.class).ifPresent(container::useBackground);
        optional(Converter.BEAN_NAME, Converter.class).ifPresent(container::useConverter);
        for (String name : container.census.singletonsOf(ContainerInitializer.class)) {
            container.get(name, ContainerInitializer.class).initializeContainer(container);
        }
        for (String name : container.census.singletonsOf(Aware.OfWeaver.class)) {
            try {
                container.get(name, Aware.OfWeaver.class);
            } catch (WrongType needsNoWeaver) {
                // It was declared as one that does, but is null, a product or a wrapper.
            }
        }
    }

    /** These names are common enough to be in use for something else, so the type must fit too. */
    private <T> Optional<T> optional(String name, Class<T> type) {
        return container.contains(name) && container.types.matches(name, type, true)
                ? Optional.of(container.get(name, type))
                : Optional.empty();
    }

    private final class WeaverAwareness implements BeanProcessor {
        @Override
        public Object beforeInit(Object bean, String name) {
            if (bean instanceof Aware.OfWeaver aware) {
                aware.setLoadTimeWeaver(container.get(Weaver.BEAN_NAME, Weaver.class));
            }
            return bean;
        }
    }
}
