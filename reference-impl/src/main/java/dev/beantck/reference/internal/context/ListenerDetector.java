package dev.beantck.reference.internal.context;

import dev.beantck.reference.Definition;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.DestructionProcessor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Subscribes singleton listeners, inner ones too. It comes last in the chain, so it sees their final form. */
final class ListenerDetector implements DefinitionProcessor, DestructionProcessor {
    private final BeanContext context;
    private final Events events;
    private final Map<String, Boolean> isSingleton = new ConcurrentHashMap<>();

    ListenerDetector(BeanContext context, Events events) {
        this.context = context;
        this.events = events;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        if (Listener.class.isAssignableFrom(type)) {
            isSingleton.put(name, definition.scope().equals(Definition.SINGLETON));
        }
    }

    @Override
    public Object afterInit(Object bean, String name) {
        if (bean instanceof Listener listener) {
            if (isSingleton.getOrDefault(name, false)) {
                events.add(listener);
            } else if (isSingleton.containsKey(name)) {
                BeanContainer container = context.container();
                if (!container.contains(name)) {
                    container.settings.warnings().accept(new Warning(Warning.Kind.DEAF_LISTENER, name, null));
                }
                isSingleton.remove(name);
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
        events.remove(name, (Listener) bean);
    }
}
