package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Beans;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.annotation.OnEvent;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.Tier;
import dev.beantck.reference.processor.AutoProxy;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the {@link OnEvent} methods of a context's beans. */
public record EventMethods(Beans beans, ProcessorChain chain) {

    /** Returns a listener for each method. It looks its bean up only when an event fits. */
    public List<Listener> listeners() {
        List<Listener> listeners = new ArrayList<>();
        for (String name : beans.namesOf(Object.class)) {
            Class<?> type = Objects.requireNonNullElse(beans.typeOf(name), Object.class);
            List<Class<?>> classes = Members.subclassFirst(behindProxy(name, type));
            for (Method method : Members.annotated(classes, one -> one.isAnnotationPresent(OnEvent.class))) {
                callableOn(type, name, method); // A proxy that hides the method fails now, and not at its first event.
                listeners.add(new MethodListener(beans, name, method, Tier.orderOn(method)));
            }
        }
        return listeners;
    }

    private Class<?> behindProxy(String name, Class<?> type) {
        return chain.<AutoProxy, Class<?>>firstAnswer(AutoProxy.class, creator -> creator.proxiedType(name))
                .filter(behind -> Proxy.isProxyClass(type))
                .orElse(type);
    }

    private static Method callableOn(Class<?> type, String name, Method method) {
        if (method.getDeclaringClass().isAssignableFrom(type)) {
            return method;
        }
        return Members.find(type, method.getName(), method.getParameterTypes())
                .orElseThrow(() -> new IllegalStateException("The proxy of '" + name + "' hides " + method));
    }

    private record MethodListener(Beans beans, String name, Method method, int order) implements Listener, Ordered {
        MethodListener {
            if (method.getParameterCount() != 1) {
                throw new InvalidDefinition(name, "has an event method without exactly one parameter: " + method);
            }
        }

        @Override
        public void onEvent(Object event) {
            Object bean = method.getParameterTypes()[0].isInstance(event) ? beans.get(name) : null;
            try {
                if (bean != null) {
                    Members.call(callableOn(bean.getClass(), name, method), bean, event);
                }
            } catch (RuntimeException failure) {
                throw failure;
            } catch (Exception checked) {
                throw new UndeclaredThrowableException(checked);
            }
        }
    }
}
