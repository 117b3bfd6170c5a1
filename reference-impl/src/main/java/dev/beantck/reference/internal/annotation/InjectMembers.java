package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Definition;
import dev.beantck.reference.annotation.Inject;
import dev.beantck.reference.annotation.Value;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.internal.bean.Choices;
import dev.beantck.reference.internal.bean.Configurations;
import dev.beantck.reference.internal.bean.Injector;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Acts on {@link Inject} and {@link Value}. */
final class InjectMembers
        implements SmartInstantiationProcessor, DefinitionProcessor, Prioritized, Injector, Configurations.Nominator {
    private final BeanContainer container;
    private final Members members = new Members(InjectMembers::isMarked);
    private final Showings showings = new Showings();
    private final Map<String, Choices> chosen = new ConcurrentHashMap<>();

    InjectMembers(BeanContainer container) {
        this.container = container;
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE - 2;
    }

    /** Nominates the annotated constructors, or a sole constructor that has parameters. */
    @Override
    public Constructor<?> @Nullable [] nominateConstructors(Class<?> type, String name) {
        Constructor<?>[] all = type.getDeclaredConstructors();
        Constructor<?>[] nominees = Stream.of(all)
                .filter(constructor ->
                        isMarked(constructor) || (all.length == 1 && constructor.getParameterCount() > 0))
                .toArray(Constructor<?>[]::new);
        return nominees.length == 0 ? null : nominees;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        showings.note(name, definition);
    }

    @Override
    public boolean vouchesFor(String name, Method setter, Map<String, Object> values) {
        return members.vouchFor(name, setter, values);
    }

    @Override
    public void reset(String name) {
        chosen.remove(name);
        members.forget(name);
    }

    @Override
    public Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
        if (showings.wasRepeated(name)) {
            return values;
        }
        Choices choices = chosen.computeIfAbsent(name, key -> Choices.ofMembers(container, name));
        return Failures.wrapForeign(name, "injection", () -> {
            members.inject(bean, name, values, (member, point) -> {
                try {
                    return choices.valueFor(point);
                } catch (ContainerException e) {
                    throw new Unsatisfied(name, member.toString(), e);
                }
            });
            return values;
        });
    }

    private static boolean isMarked(AnnotatedElement member) {
        return member.isAnnotationPresent(Inject.class) || member.isAnnotationPresent(Value.class);
    }
}
