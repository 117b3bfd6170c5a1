package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.Definition;
import dev.beantck.reference.annotation.Resource;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.internal.reflect.Setter;
import dev.beantck.reference.internal.store.BeanSource;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.InstantiationProcessor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;

/** Acts on {@link Resource}. */
public final class ResourceProcessor implements InstantiationProcessor, DefinitionProcessor, Prioritized {
    private final Autowiring autowiring;
    private final BeanSource beans;

    public ResourceProcessor(Autowiring autowiring, BeanSource beans) {
        this.autowiring = autowiring;
        this.beans = beans;
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE - 3;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        InjectedMembers.claimSetters(definition, type, ResourceProcessor::isAnnotated);
    }

    @Override
    public Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
        InjectedMembers.inject(bean, name, values.keySet(), ResourceProcessor::isAnnotated, this::valueFor);
        return values;
    }

    private Optional<Object> valueFor(AnnotatedElement member, InjectionPoint point) {
        String stated = member.getAnnotation(Resource.class).name();
        String own = member instanceof Method method
                ? Setter.of(method).map(Setter::property).orElse("")
                : point.name();
        if (stated.isEmpty() && !beans.contains(own)) {
            return Optional.of(autowiring.require(point));
        }
        String wanted = stated.isEmpty() ? own : stated;
        Object bean = beans.getFor(point.holder(), wanted);
        if (!point.beanType().isInstance(bean)) {
            throw new WrongType("'" + wanted + "'", point.beanType());
        }
        return Optional.ofNullable(bean);
    }

    private static boolean isAnnotated(AnnotatedElement member) {
        return member.isAnnotationPresent(Resource.class);
    }
}
