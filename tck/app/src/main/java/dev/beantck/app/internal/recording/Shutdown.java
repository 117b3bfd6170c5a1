package dev.beantck.app.internal.recording;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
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

    private record Entry(String name, List<String> others) {}

    private static final String[] NONE = {};

    private List<Entry> disposables = List.of();
    private List<Entry> dependents = List.of();
    private List<Entry> contained = List.of();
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
        disposables.stream()
                .map(Entry::name)
                .sorted(registration)
                .forEachOrdered(name -> empty.registerDisposableBean(name, () -> destroyed.add(name)));
        dependents.forEach(used -> used.others().stream()
                .sorted(registration)
                .forEachOrdered(user -> empty.registerDependentBean(used.name(), user)));
        contained.forEach(outer -> outer.others().forEach(inner -> empty.registerContainedBean(inner, outer.name())));
        empty.destroySingletons();
        return destroyed;
    }

    /** Spring has no accessor for the first and the last of these maps. */
    private static List<Entry> copy(DefaultSingletonBeanRegistry registry, String fieldName)
            throws ReflectiveOperationException {
        Field field = DefaultSingletonBeanRegistry.class.getDeclaredField(fieldName);
        field.setAccessible(true);
        Map<?, ?> map = (Map<?, ?>) field.get(registry);
        List<Entry> copy = new ArrayList<>();
        synchronized (map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Object value = entry.getValue();
                copy.add(new Entry(
                        (String) entry.getKey(),
                        value instanceof Collection<?> names ? Arrays.asList(names.toArray(NONE)) : List.of()));
            }
        }
        return copy;
    }
}
