package dev.beantck.core.internal.probe;

import dev.beantck.core.ContextEvent;
import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a container passed to a hook, sorted by meaning rather than by position. */
public final class Arguments {
    /** The payload of an event that a scenario publishes. */
    public record Message(String name) {}

    boolean hasBean;

    @Nullable
    Object bean;

    @Nullable
    String name;

    @Nullable
    Class<?> type;

    @Nullable
    String event;

    /** The first argument of no other kind: property values, or the callback of a stop. */
    @Nullable
    Object other;

    public static Arguments of(Hook hook, @Nullable Object[] values, Bindings bindings) {
        Arguments arguments = new Arguments();
        List<Class<?>> declared = bindings.of(hook).map(Binding::parameters).orElse(List.of());
        for (int i = 0; i < declared.size(); i++) {
            Object value = values[i];
            if (declared.get(i) == Object.class && !Hooks.OF_LISTENERS.contains(hook)) {
                arguments.takeBean(value);
            } else if (value != null) {
                List<?> contents = bindings.contentsOf(value);
                contents.forEach(content -> arguments.take(content, true));
                arguments.take(value, false);
            }
        }
        return arguments;
    }

    private void take(@Nullable Object value, boolean unpacked) {
        if (value instanceof String text) {
            name = name == null ? text : name;
        } else if (value instanceof Class<?> beanType) {
            type = type == null ? beanType : type;
        } else if (value instanceof ContextEvent contextEvent) {
            event = Words.of(contextEvent);
        } else if (value instanceof Message message) {
            event = message.name();
        } else if (unpacked || value instanceof Probed) {
            takeBean(value);
        } else if (other == null) {
            other = value;
        }
    }

    private void takeBean(@Nullable Object value) {
        if (!hasBean) {
            hasBean = true;
            bean = value;
        }
    }
}
