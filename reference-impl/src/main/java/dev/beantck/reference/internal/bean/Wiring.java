package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.annotation.Value;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.internal.Environment;
import dev.beantck.reference.internal.state.Definitions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the collaborator for an injection point, and records who now depends on it. */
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

    boolean isOffered(InjectionPoint point) {
        return offered.containsKey(point.type());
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
            return container.convert(Environment.fill(value.value()), point.type());
        }
        if (isOffered(point)) {
            // The beans are searched all the same, and that may construct factory beans.
            visibleNames(container, point.type(), true);
            return offered.get(point.type());
        }
        String name = choose(dependent, point, true);
        return take(dependent, name, point);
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

    /** Returns the name of the bean for the injection point; see {@link Types} for what eager means. */
    @Nullable
    String choose(String dependent, InjectionPoint point, boolean eager) {
        // A bean that fits by name spares the search, and the factory beans that a search would construct.
        String hint = container.contains(point.name()) ? point.name() : point.suggestedName();
        if (hint != null
                && !isOwn(dependent, hint)
                && container.contains(hint)
                && container.types.matches(hint, point.type(), true)
                && qualifies(hint, point)) {
            return hint;
        }
        List<String> candidates = new ArrayList<>(visibleNames(container, point.type(), eager));
        // The search may have been answered from memory, so each candidate has to fit once more.
        // If one no longer does, even a required point may stay empty.
        boolean outOfDate = candidates.removeIf(name -> !container.types.matches(name, point.type(), eager));
        candidates.removeIf(name -> !qualifies(name, point));
        if (!candidates.stream().allMatch(name -> isOwn(dependent, name))) {
            candidates.removeIf(name -> isOwn(dependent, name));
        }
        if (candidates.size() > 1) {
            throw container.search.ambiguous(point.type(), candidates);
        }
        if (candidates.isEmpty() && point.required() && !outOfDate) {
            throw missing(point);
        }
        return candidates.isEmpty() ? null : candidates.get(0);
    }

    /** Names the real trouble if a bean is defined with the right type, but processors pass it off as another. */
    private ContainerException missing(InjectionPoint point) {
        for (String name : container.definitions.names()) {
            Class<?> declared = container.types.declared(container.definitions.blueprint(name));
            if (declared != null
                    && point.type().isAssignableFrom(declared)
                    && !FactoryBean.class.isAssignableFrom(declared)
                    && !container.types.matches(name, point.type(), false)
                    && qualifies(name, point)) {
                return new WrongType("'" + name + "'", point.type());
            }
        }
        return new NoSuchBean("bean of type " + point.type().getName());
    }

    /** The bean itself, and what its methods make, are the last resort. */
    private boolean isOwn(String dependent, String candidate) {
        return candidate.equals(dependent)
                || (container.definitions.contains(candidate)
                        && container
                                        .definitions
                                        .blueprint(candidate)
                                        .definition()
                                        .recipe()
                                instanceof Recipe.InstanceMethod method
                        && method.owner().equals(dependent));
    }

    private static List<String> visibleNames(BeanContainer container, Class<?> type, boolean eager) {
        List<String> names = new ArrayList<>(eager ? container.namesOf(type) : container.census.namesOf(type, false));
        if (container.parent != null) {
            visibleNames(container.parent, type, eager).stream()
                    .filter(name -> !container.containsLocally(name))
                    .forEach(names::add);
        }
        return names;
    }

    private boolean qualifies(String name, InjectionPoint point) {
        String wanted = point.qualifier();
        Definitions definitions = container.definitions;
        return wanted == null
                || (definitions.contains(name)
                        && wanted.equals(definitions.get(name).qualifier()))
                || wanted.equals(InjectionPoint.qualifierOn(container.typeOf(name)))
                || definitions
                        .realName(wanted)
                        .equals(BeanName.parse(name, definitions).bean());
    }
}
