package dev.beantck.reference.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes proxies of a bean's interfaces, and looks behind them. */
public final class Proxies {
    private Proxies() {}

    /** Decides what becomes of a call. */
    public interface Advice {
        @Nullable
        Object around(Method method, Callable<?> call) throws Exception;
    }

    public static Object around(Object target, Advice advice) {
        Class<?>[] interfaces = Reflection.lineage(target.getClass()).stream()
                .flatMap(level -> Stream.of(level.getInterfaces()))
                .distinct()
                .toArray(Class<?>[]::new);
        if (interfaces.length == 0) {
            throw new IllegalArgumentException(target.getClass() + " has no interface to proxy");
        }
        return Proxy.newProxyInstance(target.getClass().getClassLoader(), interfaces, new Handler(target, advice));
    }

    /** Returns what a proxy that was made here stands for, which may be a proxy again. */
    public static Optional<Object> behind(Object object) {
        return Optional.ofNullable(handlerOf(object)).map(Handler::target);
    }

    /** Returns the object behind all such proxies, or else the object itself. */
    public static Object targetOf(Object object) {
        return behind(object).map(Proxies::targetOf).orElse(object);
    }

    private static @Nullable Handler handlerOf(@Nullable Object object) {
        return object != null
                        && Proxy.isProxyClass(object.getClass())
                        && Proxy.getInvocationHandler(object) instanceof Handler handler
                ? handler
                : null;
    }

    /** Two proxies are equal if their targets and their advice are. */
    private record Handler(Object target, Advice advice) implements InvocationHandler {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Exception {
            List<?> values = arguments == null ? List.of() : Arrays.asList(arguments);
            if (method.getDeclaringClass() == Object.class && method.getName().equals("equals")) {
                return equals(handlerOf(values.get(0)));
            }
            return advice.around(method, () -> Reflection.call(method, target, values));
        }
    }
}
