package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Definition;
import dev.beantck.reference.annotation.Inject;
import dev.beantck.reference.annotation.Value;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Acts on {@link Inject} and {@link Value}. */
public final class InjectProcessor implements SmartInstantiationProcessor, DefinitionProcessor, Prioritized {
    private final Autowiring autowiring;

    public InjectProcessor(Autowiring autowiring) {
        this.autowiring = autowiring;
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE - 2;
    }

    /** A class's only constructor needs no annotation. */
    @Override
    public Constructor<?> @Nullable [] nominateConstructors(Class<?> type, String name) {
        Constructor<?>[] all = type.getDeclaredConstructors();
        Constructor<?>[] chosen = Arrays.stream(all)
                .filter(one ->
                        one.isAnnotationPresent(Inject.class) || (all.length == 1 && one.getParameterCount() > 0))
                .toArray(Constructor<?>[]::new);
        return chosen.length == 0 ? null : chosen;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        InjectedMembers.claimSetters(definition, type, InjectProcessor::isAnnotated);
    }

    @Override
    public Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
        InjectedMembers.inject(bean, name, values.keySet(), InjectProcessor::isAnnotated, this::valueFor);
        return values;
    }

    private Optional<Object> valueFor(AnnotatedElement member, InjectionPoint point) {
        Inject inject = member.getAnnotation(Inject.class);
        return inject == null || inject.required() ? Optional.of(autowiring.require(point)) : autowiring.find(point);
    }

    private static boolean isAnnotated(AnnotatedElement member) {
        return member.isAnnotationPresent(Inject.class) || member.isAnnotationPresent(Value.class);
    }
}
