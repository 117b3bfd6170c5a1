package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Container;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Context;
import dev.beantck.reference.annotation.OnEvent;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.SingletonsReady;
import dev.beantck.reference.internal.Ordering;
import dev.beantck.reference.internal.Proxies;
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

    EventMethods(BeanContainer container, Context context) {
        this.container = container;
        this.context = context;
    }

    @Override
    public void processContainer(Container ignored) {
        // Being a container processor gets this bean created before any bean processor could meddle with it.
    }

    @Override
    public void singletonsReady() {
        for (String name : container.namesOf(Object.class)) {
            for (Method method : Reflection.methods(classBehind(name))) {
                if (method.isAnnotationPresent(OnEvent.class)) {
                    requireReachable(name, method);
                    context.addListener(new MethodListener(context, name, method));
                }
            }
        }
    }

    private Class<?> classBehind(String name) {
        Object singleton = container.singletons.finished(name);
        Class<?> exposed = Objects.requireNonNullElse(container.typeOf(name), Object.class);
        return exposed.isInstance(singleton)
                ? Proxies.targetOf(Objects.requireNonNull(singleton)).getClass()
                : exposed;
    }

    private void requireReachable(String name, Method method) {
        Class<?> exposed = container.typeOf(name);
        if (exposed != null && !method.getDeclaringClass().isAssignableFrom(exposed)) {
            throw new InvalidDefinition(
                    name,
                    "has an event method that cannot be called",
                    new IllegalStateException(method + " is hidden by a proxy"));
        }
    }

    /** Looks its bean up for each event, so the bean's scope decides which instance hears it. */
    private record MethodListener(Context context, String bean, Method method) implements Listener, Ordered {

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
            try {
                Reflection.call(method, target, List.of(event));
            } catch (RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new UndeclaredThrowableException(e);
            }
        }
    }
}
