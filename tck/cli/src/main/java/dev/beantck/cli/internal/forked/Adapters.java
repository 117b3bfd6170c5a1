package dev.beantck.cli.internal.forked;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.dialect.AdapterFault;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/** Makes an adapter from its class name, and says what is wrong if it cannot. */
final class Adapters {
    private Adapters() {}

    static ContainerAdapter create(String className) throws Throwable {
        Class<?> type;
        try {
            type = Class.forName(className, false, Adapters.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AdapterFault("there is no class " + className + " on the --classpath");
        }
        if (!ContainerAdapter.class.isAssignableFrom(type)) {
            throw new AdapterFault(className + " does not implement " + ContainerAdapter.class.getName());
        }
        try {
            var constructor = type.asSubclass(ContainerAdapter.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (NoSuchMethodException | InstantiationException e) {
            throw new AdapterFault(className + " must be a concrete class with a constructor without parameters");
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }
}
