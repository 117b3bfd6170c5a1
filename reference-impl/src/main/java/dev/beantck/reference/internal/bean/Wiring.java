package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.annotation.Value;
import dev.beantck.reference.internal.Environment;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fetches the collaborator for an injection point, and records who now depends on it. */
public final class Wiring {
    private final BeanContainer container;
    private final Map<Class<?>, Object> offered = new ConcurrentHashMap<>();

    Wiring(BeanContainer container) {
        this.container = container;
    }

    /** Makes an object that is no bean available to injection points of exactly that type. */
    public <T> void offer(Class<T> type, T object) {
        offered.put(type, object);
    }

    /** Lets qualifiers narrow the choice, which they do only where annotations are read. */
    public void readQualifiers() {
        container.candidates.readQualifiers();
    }

    /** Tells whether the point takes neither a text nor an offered object. */
    boolean wantsBean(InjectionPoint point) {
        return !point.marked().isAnnotationPresent(Value.class) && !offered.containsKey(point.type());
    }

    /** Returns the named bean on behalf of another. */
    @Nullable
    Object named(String dependent, String name) {
        Object bean = container.get(name);
        container.dependencies.add(dependent, name);
        return bean;
    }

    /** Returns the value for the injection point, or null if it is to stay empty. */
    public @Nullable Object resolve(String dependent, InjectionPoint point) {
        Value value = point.marked().getAnnotation(Value.class);
        if (value != null) {
            requireDefinitionIfKnown(dependent);
            return container.convert(Environment.fill(value.value()), point.type());
        }
        if (offered.containsKey(point.type())) {
            // The beans are searched all the same, and that may construct factory beans.
            Candidates.visibleNames(container, point.type(), true);
            return offered.get(point.type());
        }
        String name = container.candidates.choose(dependent, point, true);
        return take(dependent, name, point);
    }

    /** A text is filled in for its bean's scope, which a singleton that was only registered cannot tell. */
    private void requireDefinitionIfKnown(String name) {
        if (container.contains(name) && !container.definitions.isVisible(name)) {
            throw new NoSuchBean("definition named '" + name + "'");
        }
    }

    /** Returns the chosen bean on behalf of another. */
    @Nullable
    Object take(String dependent, @Nullable String chosen, InjectionPoint point) {
        Object bean = fetch(chosen, point);
        if (chosen != null) {
            container.dependencies.add(dependent, chosen);
        }
        return bean;
    }

    /** Returns the chosen bean as the injection point takes it, and refuses null if a bean is required. */
    @Nullable
    Object fetch(@Nullable String chosen, InjectionPoint point) {
        Object bean = chosen == null ? null : container.lookup.getPreferablyAs(chosen, point.type());
        if (chosen != null && bean == null && point.required()) {
            throw new NoSuchBean("bean of type " + point.type().getName());
        }
        return container.convert(bean, point.type());
    }
}
