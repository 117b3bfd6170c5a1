package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Beans;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.annotation.OnEvent;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.internal.chain.Precedence;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.processor.AutoProxy;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the {@link OnEvent} methods of a context's beans. */
public final class EventMethods {
    private final Beans beans;
    private final ProcessorChain chain;

    public EventMethods(Beans beans, ProcessorChain chain) {
        this.beans = beans;
        this.chain = chain;
    }

    /** Returns a listener for each method. It looks its bean up only when an event fits. */
    public List<Listener> listeners() {
        List<Listener> listeners = new ArrayList<>();
        for (String name : beans.namesOf(Object.class)) {
            Class<?> type = Objects.requireNonNullElse(beans.typeOf(name), Object.class);
            List<Class<?>> classes = Members.subclassFirst(behindProxy(name, type));
            for (Method method : Members.annotated(classes, one -> one.isAnnotationPresent(OnEvent.class))) {
                Method callable = Proxy.isProxyClass(type) ? onProxy(name, type, method) : method;
                listeners.add(new MethodListener(beans, name, callable, Precedence.annotatedOn(method)));
            }
        }
        return listeners;
    }

    private Class<?> behindProxy(String name, Class<?> type) {
        return chain.<AutoProxy, Class<?>>firstAnswer(AutoProxy.class, creator -> creator.proxiedType(name))
                .filter(behind -> Proxy.isProxyClass(type))
                .orElse(type);
    }

    private static Method onProxy(String name, Class<?> proxy, Method method) {
        return Members.find(proxy, method.getName(), method.getParameterTypes())
                .orElseThrow(() -> new InvalidDefinition(
                        name,
                        "has an event method that cannot be called",
                        new IllegalStateException("Its proxy hides " + method)));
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
                    Members.call(method, bean, event);
                }
            } catch (RuntimeException failure) {
                throw failure;
            } catch (Exception checked) {
                throw new UndeclaredThrowableException(checked);
            }
        }
    }
}
