package dev.beantck.reference.internal.bean;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.ContainerException.PropertyFailed;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.Definition;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.Conversion;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.Proxies;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.NullBean;
import dev.beantck.reference.processor.InstantiationProcessor;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Phase 4: the bean gets its collaborators and values. Annotated members are injected by processors on the way. */
final class Population {
    private final BeanContainer container;

    /** What the dependency check looks at is decided once for a class, even if more interfaces are served later. */
    private final Map<Class<?>, Map<String, Method>> checked = new ConcurrentHashMap<>();

    Population(BeanContainer container) {
        this.container = container;
    }

    void populate(Blueprint blueprint, Object bean) {
        Failures.wrapOnce(blueprint.name(), "population", () -> {
            run(blueprint, bean);
            return bean;
        });
    }

    /** Populates without wrapping failures, as for an object that the container did not create. */
    void run(Blueprint blueprint, Object bean) {
        if (isVetoed(blueprint, bean)) {
            return;
        }
        Map<String, Object> values = withAutowired(blueprint, bean);
        for (InstantiationProcessor processor : container.processors.ofKind(InstantiationProcessor.class)) {
            values = processor.properties(values, bean, blueprint.name());
            if (values == null) {
                return;
            }
        }
        if (blueprint.definition().has(Definition.Flag.CHECK_DEPENDENCIES)) {
            checkDependencies(blueprint, bean, values);
        }
        apply(blueprint, bean, values);
    }

    private boolean isVetoed(Blueprint blueprint, Object bean) {
        return !blueprint.isSynthetic()
                && container.processors.ofKind(InstantiationProcessor.class).stream()
                        .anyMatch(processor -> !processor.afterInstantiation(bean, blueprint.name()));
    }

    /** Returns the blueprint's own map if nothing is autowired, so a processor's edits reach later instances. */
    private Map<String, Object> withAutowired(Blueprint blueprint, Object bean) {
        Map<String, Object> defined = blueprint.definition().properties();
        Autowire mode = blueprint.definition().autowire();
        if (mode != Autowire.BY_NAME && mode != Autowire.BY_TYPE) {
            return defined;
        }
        Map<String, Object> values = new LinkedHashMap<>(defined);
        unsetCollaborators(bean, defined).forEach((property, setter) -> {
            Object collaborator = mode == Autowire.BY_NAME
                    ? byName(blueprint.name(), property)
                    : byType(blueprint.name(), property, setter, !(bean instanceof Prioritized));
            if (collaborator != null) {
                values.put(property, collaborator);
            }
        });
        return values;
    }

    private @Nullable Object byName(String name, String property) {
        return container.contains(property) ? NullBean.mask(container.wiring.named(name, property)) : null;
    }

    /** A prioritized bean is created very early, and must not drag factory beans along. */
    private @Nullable Object byType(String name, String property, Method setter, boolean eager) {
        try {
            InjectionPoint point = InjectionPoint.ofProperty(setter);
            return point.type() == Object.class
                    ? null
                    : container.wiring.take(name, container.candidates.choose(name, point, eager), point);
        } catch (ContainerException e) {
            throw new Unsatisfied(name, "property " + property, e);
        }
    }

    private void checkDependencies(Blueprint blueprint, Object bean, Map<String, Object> values) {
        Map<String, Method> unset = new LinkedHashMap<>(
                checked.computeIfAbsent(bean.getClass(), type -> unsetCollaborators(bean, Map.of())));
        unset.keySet().removeAll(values.keySet());
        unset.keySet().removeAll(blueprint.definition().claimedProperties());
        for (Injector injector : container.processors.ofKind(Injector.class)) {
            unset.values().removeIf(setter -> injector.vouchesFor(blueprint.name(), setter, values));
        }
        if (!unset.isEmpty()) {
            throw new Unsatisfied(blueprint.name(), "the properties " + unset.keySet(), null);
        }
        if (Proxies.behind(bean).isPresent()) {
            throw new Unsatisfied(blueprint.name(), "the target of its proxy, which counts as a property", null);
        }
    }

    private Map<String, Method> unsetCollaborators(Object bean, Map<String, Object> values) {
        Map<String, Method> setters = Reflection.setters(bean.getClass());
        setters.keySet().removeAll(values.keySet());
        setters.values().removeIf(setter -> Conversion.isPlain(setter.getParameterTypes()[0]));
        for (Class<?> aware : container.servedInterfaces) {
            if (aware.isInstance(bean)) {
                setters.keySet().removeAll(Reflection.setters(aware).keySet());
            }
        }
        return setters;
    }

    /** Every link is resolved before the first setter runs, and a setter that throws does not stop the others. */
    private void apply(Blueprint blueprint, Object bean, Map<String, Object> values) {
        Map<String, @Nullable Object> resolved = new LinkedHashMap<>(values);
        Map<String, Method> setters = Reflection.setters(bean.getClass());
        resolved.replaceAll(
                (property, value) -> fit(property, container.links.resolve(blueprint, value), setters.get(property)));
        Map<String, Throwable> failures = new LinkedHashMap<>();
        resolved.forEach((property, value) -> {
            Method setter = setters.get(property);
            if (setter == null) {
                throw refusal(
                        blueprint,
                        new InvalidDefinition(blueprint.name(), "sets '" + property + "', which has no setter"));
            }
            try {
                Reflection.call(setter, bean, Collections.singletonList(value));
            } catch (Throwable e) {
                failures.put(property, e);
            }
        });
        if (!failures.isEmpty()) {
            throw refusal(blueprint, new PropertyFailed(failures));
        }
    }

    private static CreationFailed refusal(Blueprint blueprint, ContainerException cause) {
        return new CreationFailed(blueprint.name(), "population failed", cause);
    }

    private @Nullable Object fit(String property, @Nullable Object value, @Nullable Method setter) {
        try {
            return setter == null ? value : container.convert(value, setter.getParameterTypes()[0]);
        } catch (WrongType e) {
            throw new PropertyFailed(Map.of(property, new IllegalStateException(e.getMessage())));
        }
    }
}
