package dev.beantck.reference.internal.reflect;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Makes proxies that have a bean's interfaces. */
public final class Proxies {
    private Proxies() {}

    /** What a proxy does with a call that is meant for its bean. */
    public interface Advice {
        @Nullable
        Object around(Method method, Callable<?> call) throws Exception;
    }

    public static Object around(Object bean, Advice advice) {
        Class<?>[] interfaces = Members.supertypes(bean.getClass()).stream()
                .filter(type -> type.isInterface() && !type.isSealed())
                .toArray(Class<?>[]::new);
        return Proxy.newProxyInstance(bean.getClass().getClassLoader(), interfaces, new Forwarding(bean, advice));
    }

    /** Returns the bean behind any number of these proxies. */
    public static Object unwrap(Object object) {
        return Proxy.isProxyClass(object.getClass()) && Proxy.getInvocationHandler(object) instanceof Forwarding handler
                ? unwrap(handler.bean())
                : object;
    }

    private record Forwarding(Object bean, Advice advice) implements InvocationHandler {
        @Override
        @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
            if (method.getDeclaringClass().equals(Object.class)
                    && method.getName().equals("equals")) {
                return proxy == arguments[0];
            }
            return advice.around(method, () -> Members.call(method, bean, arguments));
        }
    }
}
