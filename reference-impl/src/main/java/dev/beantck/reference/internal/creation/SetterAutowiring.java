package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.reflect.Setter;
import dev.beantck.reference.internal.store.BeanSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds values, by name or by type, for the setters that a definition leaves open. */
public final class SetterAutowiring {
    private final Autowiring autowiring;
    private final BeanSource beans;

    public SetterAutowiring(Autowiring autowiring, BeanSource beans) {
        this.autowiring = autowiring;
        this.beans = beans;
    }

    Map<String, Object> valuesFor(ResolvedDefinition definition, Object bean) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (definition.autowire() == Autowire.NO || definition.autowire() == Autowire.PARAMETERS) {
            return values;
        }
        for (Setter setter :
                Setter.ofCollaborators(bean.getClass(), definition.properties().keySet())) {
            if (definition.autowire() == Autowire.BY_TYPE) {
                byType(definition.name(), bean, setter).ifPresent(value -> values.put(setter.property(), value));
            } else if (beans.contains(setter.property())) {
                values.put(setter.property(), byName(definition.name(), setter.property()));
            }
        }
        return values;
    }

    private @Nullable Object byName(String holder, String property) {
        try {
            return beans.getFor(holder, property);
        } catch (ContainerException failure) {
            throw new Unsatisfied(holder, property, failure);
        }
    }

    /** A prioritized bean is likely a processor, and factory beans constructed for it would miss all the others. */
    private Optional<Object> byType(String holder, Object bean, Setter setter) {
        if (setter.type().equals(Object.class)) {
            return Optional.empty();
        }
        InjectionPoint point = InjectionPoint.ofType(holder, setter.type());
        return bean instanceof Prioritized ? autowiring.findAmongKnown(point) : autowiring.find(point);
    }
}
