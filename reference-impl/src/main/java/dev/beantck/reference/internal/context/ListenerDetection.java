package dev.beantck.reference.internal.context;

import dev.beantck.reference.Definition;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.DestructionProcessor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Subscribes a singleton listener when it is finished, inner beans included, and ends that when it is destroyed. */
public final class ListenerDetection implements DefinitionProcessor, DestructionProcessor {
    private final Map<String, Boolean> isSingleton = new ConcurrentHashMap<>();
    private final Events events;
    private final DefinitionRegistry definitions;
    private final Consumer<Warning> warnings;

    public ListenerDetection(Events events, DefinitionRegistry definitions, Consumer<Warning> warnings) {
        this.events = events;
        this.definitions = definitions;
        this.warnings = warnings;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        if (Listener.class.isAssignableFrom(type)) {
            isSingleton.put(name, definition.scope().equals(Definition.SINGLETON));
        }
    }

    @Override
    public void reset(String name) {
        isSingleton.remove(name);
    }

    @Override
    public Object afterInit(Object bean, String name) {
        Boolean singleton = isSingleton.get(name);
        if (bean instanceof Listener listener && singleton != null) {
            boolean inner = !definitions.contains(name);
            if (singleton && inner) {
                events.subscribe(listener);
            } else if (singleton) {
                events.subscribe(BeanName.ofInstance(name, bean.getClass()));
            } else if (inner) {
                warnings.accept(new Warning(Warning.Kind.DEAF_LISTENER, name, null));
            }
        }
        return bean;
    }

    @Override
    public boolean wantsDestruction(Object bean) {
        return bean instanceof Listener;
    }

    @Override
    public void beforeDestruction(Object bean, String name) {
        events.unsubscribe(BeanName.ofInstance(name, bean.getClass()), bean);
    }
}
