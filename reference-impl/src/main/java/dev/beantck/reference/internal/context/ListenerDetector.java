package dev.beantck.reference.internal.context;

import dev.beantck.reference.Definition;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.DestructionProcessor;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Subscribes singleton listeners, inner ones too. It comes last in the chain, so it sees their final form. */
final class ListenerDetector implements DefinitionProcessor, DestructionProcessor {
    private final Events events;
    private final Set<String> singletons = ConcurrentHashMap.newKeySet();

    ListenerDetector(Events events) {
        this.events = events;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        if (Listener.class.isAssignableFrom(type) && definition.scope().equals(Definition.SINGLETON)) {
            singletons.add(name);
        }
    }

    @Override
    public Object afterInit(Object bean, String name) {
        if (bean instanceof Listener listener && singletons.contains(name)) {
            events.add(listener);
        }
        return bean;
    }

    @Override
    public boolean wantsDestruction(Object bean) {
        return bean instanceof Listener;
    }

    @Override
    public void beforeDestruction(Object bean, String name) {
        events.remove(name, (Listener) bean);
    }
}
