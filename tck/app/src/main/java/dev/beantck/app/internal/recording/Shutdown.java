package dev.beantck.app.internal.recording;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;

/**
 * Tells the order of destruction without closing the context, which other test classes may share. It copies what the
 * factory has registered for shutdown, and has the Spring on the class path destroy stand-ins in an empty factory.
 */
public final class Shutdown {

    private Map<String, List<String>> disposables = Map.of();
    private Map<String, List<String>> dependents = Map.of();
    private Map<String, List<String>> contained = Map.of();
    private @Nullable Exception unreadable;

    Shutdown(DefaultSingletonBeanRegistry registry) {
        try {
            disposables = copy(registry, "disposableBeans");
            dependents = copy(registry, "dependentBeanMap");
            contained = copy(registry, "containedBeanMap");
        } catch (ReflectiveOperationException | RuntimeException e) {
            unreadable = e; // Only a test that asks for the trace should fail.
        }
    }

    /** The names of the beans that shutdown destroys, in order, had they been registered in the given order. */
    public List<String> rehearse(Comparator<String> registration) {
        if (unreadable != null) {
            throw new IllegalStateException(
                    "beantck cannot read what this Spring has registered for shutdown: " + unreadable, unreadable);
        }
        List<String> destroyed = new ArrayList<>();
        DefaultListableBeanFactory empty = new DefaultListableBeanFactory();
        disposables.keySet().stream()
                .sorted(registration)
                .forEachOrdered(name -> empty.registerDisposableBean(name, () -> destroyed.add(name)));
        dependents.forEach((used, users) ->
                users.stream().sorted(registration).forEachOrdered(user -> empty.registerDependentBean(used, user)));
        contained.forEach((outer, inners) -> inners.forEach(inner -> empty.registerContainedBean(inner, outer)));
        empty.destroySingletons();
        return destroyed;
    }

    /** Spring has no accessor for the first and the last of these maps. */
    private static Map<String, List<String>> copy(DefaultSingletonBeanRegistry registry, String fieldName)
            throws ReflectiveOperationException {
        Field field = DefaultSingletonBeanRegistry.class.getDeclaredField(fieldName);
        field.setAccessible(true);
        Map<?, ?> map = (Map<?, ?>) field.get(registry);
        Map<String, List<String>> copy = new LinkedHashMap<>();
        synchronized (map) {
            map.forEach((name, value) -> copy.put(
                    (String) name,
                    value instanceof Collection<?> names ? Arrays.asList(names.toArray(String[]::new)) : List.of()));
        }
        return copy;
    }
}
