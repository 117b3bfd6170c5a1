package dev.beantck.reference.processor;

import dev.beantck.reference.Container;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.internal.reflect.Proxies;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A ready-made processor that hides chosen beans behind proxies of their interfaces. Override {@link #around} to act
 * on the calls.
 *
 * <p>It shows how to wrap a bean that may be part of a cycle: wrap it early if a partner asks for it, and then leave
 * it alone after initialization, so that the early wrapper becomes the bean.
 */
public class AutoProxy implements SmartInstantiationProcessor, Ordered, Aware.OfContainer {
    /** What is noted of a bean holds only for its class: not for a wrapper, nor for a vaguer type that is declared. */
    private record Target(String name, Class<?> type) {}

    private final Map<Target, Object> wrappedEarly = new ConcurrentHashMap<>();
    private final Map<Target, Class<?>> proxyTypes = new ConcurrentHashMap<>();
    private final Map<String, Class<?>> proxiedTypes = new ConcurrentHashMap<>();
    private final Proxies.Advice advice = this::around;
    private List<String> beanNames = List.of();

    /** Chooses the beans. The name of a factory bean stands for its product. */
    public void setBeanNames(List<String> beanNames) {
        if (beanNames.isEmpty()) {
            throw new IllegalArgumentException("Name at least one bean to proxy");
        }
        this.beanNames = List.copyOf(beanNames);
    }

    /**
     * Does nothing.
     *
     * @deprecated a context asks {@link #proxiedType} what is behind a proxy
     */
    @Deprecated
    @Override
    public void setContainer(Container container) {}

    /** Returns the class behind the latest proxy made for the named bean, or null if none was made. */
    public @Nullable Class<?> proxiedType(String name) {
        return proxiedTypes.get(name);
    }

    /** Handles a call on a proxy; by default it just passes it on. */
    protected @Nullable Object around(Method method, Callable<?> call) throws Exception {
        return call.call();
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE;
    }

    @Override
    public @Nullable Class<?> predictType(Class<?> type, String name) {
        return proxyTypes.get(new Target(name, type));
    }

    @Override
    public Object earlyReference(Object bean, String name) {
        wrappedEarly.put(new Target(name, bean.getClass()), bean);
        return wrap(bean, name);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An entry may be left over from an attempt that failed.
    public Object afterInit(Object bean, String name) {
        return wrappedEarly.remove(new Target(name, bean.getClass())) == bean ? bean : wrap(bean, name);
    }

    private Object wrap(Object bean, String name) {
        if (!beanNames.contains(name) || bean instanceof FactoryBean || bean instanceof AutoProxy) {
            return bean;
        }

        Object proxy = Proxies.around(bean, advice);
        proxyTypes.put(new Target(name, bean.getClass()), proxy.getClass());
        proxiedTypes.put(name, bean.getClass());
        return proxy;
    }
}
