package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.ContainerException.PropertyFailed;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.reflect.Setter;
import dev.beantck.reference.processor.InstantiationProcessor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets the properties of a constructed bean. */
public final class Population {
    private final ProcessorChain chain;
    private final SetterAutowiring autowiring;
    private final Links links;
    private final Conversion conversion;

    public Population(ProcessorChain chain, SetterAutowiring autowiring, Links links, Conversion conversion) {
        this.chain = chain;
        this.autowiring = autowiring;
        this.links = links;
        this.conversion = conversion;
    }

    public void populate(ResolvedDefinition definition, Object bean) {
        if (!definition.has(Flag.SYNTHETIC) && isVetoed(definition, bean)) {
            return;
        }
        Map<String, Object> values = new LinkedHashMap<>(definition.properties());
        values.putAll(autowiring.valuesFor(definition, bean));
        for (InstantiationProcessor processor : chain.all(InstantiationProcessor.class)) {
            values = processor.properties(values, bean, definition.name());
            if (values == null) {
                return;
            }
        }
        if (definition.has(Flag.CHECK_DEPENDENCIES)) {
            checkDependencies(definition, bean, values.keySet());
        }
        Map<String, @Nullable Object> resolved = new LinkedHashMap<>();
        values.forEach((property, value) -> resolved.put(property, links.resolve(definition, property, value)));
        callSetters(definition, bean, resolved);
    }

    private boolean isVetoed(ResolvedDefinition definition, Object bean) {
        return !chain.all(InstantiationProcessor.class).stream()
                .allMatch(processor -> processor.afterInstantiation(bean, definition.name()));
    }

    private static void checkDependencies(ResolvedDefinition definition, Object bean, Set<String> given) {
        for (Setter setter : Setter.ofCollaborators(bean.getClass(), given)) {
            if (!definition.claims().properties().contains(setter.property())) {
                throw new Unsatisfied(definition.name(), setter.property(), null);
            }
        }
    }

    /** One setter that fails does not keep the others from being called, so that all failures are reported. */
    private void callSetters(ResolvedDefinition definition, Object bean, Map<String, @Nullable Object> values) {
        Map<String, Throwable> failures = new LinkedHashMap<>();
        values.forEach((property, value) -> {
            Setter setter = Setter.find(bean.getClass(), property, value)
                    .orElseThrow(() ->
                            new InvalidDefinition(definition.name(), "sets " + property + ", which has no setter"));
            try {
                Members.call(setter.method(), bean, conversion.convert(value, setter.type()));
            } catch (Exception | Error failure) {
                failures.put(property, failure);
            }
        });
        if (!failures.isEmpty()) {
            throw new PropertyFailed(failures);
        }
    }
}
