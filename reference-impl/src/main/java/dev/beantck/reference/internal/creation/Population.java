package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.ContainerException.PropertyFailed;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.Link;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.reflect.Setter;
import dev.beantck.reference.internal.registry.BeanSource;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.processor.InstantiationProcessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets the properties of a constructed bean. */
public record Population(
        ProcessorChain chain,
        Dependencies dependencies,
        Autowiring autowiring,
        BeanSource beans,
        Conversion conversion) {

    public Creation populate(Creation creation) {
        ResolvedDefinition definition = creation.definition();
        Object bean = creation.instance();
        List<InstantiationProcessor> processors = chain.all(InstantiationProcessor.class);
        if (!definition.has(Flag.SYNTHETIC)
                && !processors.stream().allMatch(processor -> processor.afterInstantiation(bean, creation.name()))) {
            return creation;
        }
        Map<String, Object> values = withAutowiredValues(definition, bean);
        for (InstantiationProcessor processor : processors) {
            values = processor.properties(values, bean, creation.name());
            if (values == null) {
                return creation;
            }
        }
        if (definition.has(Flag.CHECK_DEPENDENCIES)) {
            checkDependencies(definition, bean, values.keySet());
        }
        callSetters(creation.name(), bean, resolve(definition, bean, values));
        return creation;
    }

    private Map<String, Object> withAutowiredValues(ResolvedDefinition definition, Object bean) {
        Map<String, Object> values = new LinkedHashMap<>(definition.properties());
        Autowire mode = definition.autowire();
        for (Setter setter : mode == Autowire.NO ? List.<Setter>of() : Setter.ofCollaborators(bean, values.keySet())) {
            String property = setter.property();
            if (mode == Autowire.BY_NAME && beans.contains(property)) {
                values.put(property, dependencies.resolve(definition, property, new Link.To(property)));
            } else if (mode == Autowire.BY_TYPE && !setter.type().equals(Object.class)) {
                // A prioritized bean is likely a processor, and factory beans constructed for it would miss the others.
                autowiring
                        .find(InjectionPoint.ofType(definition.name(), setter.type()), !(bean instanceof Prioritized))
                        .ifPresent(value -> values.put(property, value));
            }
        }
        return values;
    }

    private static void checkDependencies(ResolvedDefinition definition, Object bean, Set<String> given) {
        for (Setter setter : Setter.ofCollaborators(bean, given)) {
            if (!definition.claimedProperties().contains(setter.property())) {
                throw new Unsatisfied(definition.name(), setter.property(), null);
            }
        }
    }

    /** All values are ready before the first setter is called. */
    private Map<String, @Nullable Object> resolve(
            ResolvedDefinition definition, Object bean, Map<String, Object> values) {
        Map<String, @Nullable Object> resolved = new LinkedHashMap<>();
        values.forEach((property, link) -> {
            Object value = dependencies.resolve(definition, property, link);
            Class<?> type = Setter.find(bean, property, value)
                    .<Class<?>>map(Setter::type)
                    .orElse(Object.class);
            resolved.put(property, conversion.convert(value, type));
        });
        return resolved;
    }

    /** One setter that fails does not keep the others from being called, so that all failures are reported. */
    private static void callSetters(String name, Object bean, Map<String, @Nullable Object> values) {
        Map<String, Throwable> failures = new LinkedHashMap<>();
        values.forEach((property, value) -> {
            Setter setter = Setter.find(bean, property, value)
                    .orElseThrow(() -> new InvalidDefinition(name, "sets " + property + ", which has no setter"));
            try {
                Members.call(setter.method(), bean, value);
            } catch (Throwable failure) {
                failures.put(property, failure);
            }
        });
        if (!failures.isEmpty()) {
            throw new PropertyFailed(failures);
        }
    }
}
