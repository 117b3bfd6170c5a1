package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Container;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Context;
import dev.beantck.reference.annotation.OnEvent;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.SingletonsReady;
import dev.beantck.reference.internal.Ordering;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.ContainerProcessor;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Objects;

/** Subscribes the {@link OnEvent} methods of all beans, lazy ones too, once the eager singletons exist. */
final class EventMethods implements ContainerProcessor, SingletonsReady {
    private final BeanContainer container;
    private final Context context;
    private volatile boolean prepared;

    EventMethods(BeanContainer container, Context context) {
        this.container = container;
        this.context = context;
    }

    @Override
    public void processContainer(Container ignored) {
        // Being a container processor gets this bean created before any bean processor could meddle with it.
        // Spring searches the singletons at this point, which fails if a factory bean throws on being questioned.
        container.census.singletonsOf(EventMethods.class);
        prepared = true;
    }

    @Override
    public void singletonsReady() {
        if (!prepared) {
            throw new IllegalStateException("The singletons were destroyed during the refresh");
        }
        for (String name : container.namesOf(Object.class)) {
            for (Method method : Reflection.methods(classBehind(name))) {
                if (method.isAnnotationPresent(OnEvent.class)) {
                    requireReachable(name, method);
                    context.addListener(new MethodListener(name, method));
                }
            }
        }
    }

    /** A bean whose type cannot be told has no event methods. */
    private Class<?> classBehind(String name) {
        try {
            Class<?> proxied = container.definitions.contains(name)
                    ? container.definitions.blueprint(name).proxiedType()
                    : null;

            return Objects.requireNonNullElse(proxied != null ? proxied : container.typeOf(name), Object.class);
        } catch (Throwable unknown) {
            return Object.class;
        }
    }

    private void requireReachable(String name, Method method) {
        Class<?> exposed;
        try {
            exposed = context.beans().typeOf(name);
        } catch (RuntimeException e) {
            throw new InvalidDefinition(name, "has an event method that cannot be subscribed", e);
        }
        if (exposed != null && !method.getDeclaringClass().isAssignableFrom(exposed)) {
            throw new InvalidDefinition(name, "has an event method that cannot be called", hidden(method));
        }
    }

    private static IllegalStateException hidden(Method method) {
        return new IllegalStateException(method + " is hidden by a proxy");
    }

    /** Looks its bean up for each event, so the bean's scope decides which instance hears it. No two are equal. */
    private final class MethodListener implements Listener, Ordered {
        private final String bean;
        private final Method method;

        MethodListener(String bean, Method method) {
            this.bean = bean;
            this.method = method;
        }

        @Override
        public int order() {
            return Ordering.annotated(method);
        }

        @Override
        public void onEvent(Object event) {
            Object target = method.getParameterTypes()[0].isInstance(event)
                    ? context.beans().get(bean)
                    : null;
            if (target == null) {
                return;
            }
            if (!method.getDeclaringClass().isInstance(target)) {
                throw hidden(method);
            }
            try {
                Reflection.call(method, target, List.of(event));
            } catch (RuntimeException e) {
                throw e;
            } catch (Throwable e) {
                throw new UndeclaredThrowableException(e);
            }
        }
    }
}
