package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Definition;
import dev.beantck.reference.annotation.Inject;
import dev.beantck.reference.annotation.Resource;
import dev.beantck.reference.annotation.Value;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.reflect.Setter;
import dev.beantck.reference.internal.registry.BeanSource;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Acts on {@link Resource}, and then on {@link Inject} and {@link Value}. */
public record InjectionProcessor(Autowiring autowiring, BeanSource beans)
        implements SmartInstantiationProcessor, DefinitionProcessor, Prioritized {

    private static final List<Predicate<AnnotatedElement>> PASSES = List.of(
            member -> member.isAnnotationPresent(Resource.class),
            member -> member.isAnnotationPresent(Inject.class) || member.isAnnotationPresent(Value.class));

    @Override
    public int order() {
        return Integer.MAX_VALUE - 2;
    }

    /** A class's only constructor needs no annotation. */
    @Override
    public Constructor<?> @Nullable [] nominateConstructors(Class<?> type, String name) {
        Constructor<?>[] all = type.getDeclaredConstructors();
        boolean sole = all.length == 1 && all[0].getParameterCount() > 0;
        Constructor<?>[] chosen = Arrays.stream(all)
                .filter(constructor -> sole || constructor.isAnnotationPresent(Inject.class))
                .toArray(Constructor<?>[]::new);
        return chosen.length == 0 ? null : chosen;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        PASSES.stream()
                .flatMap(pass -> Members.annotated(Members.subclassFirst(type), pass).stream())
                .flatMap(method -> Setter.of(method).stream())
                .forEach(setter -> definition.claimedProperties().add(setter.property()));
    }

    @Override
    public Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
        try {
            for (Predicate<AnnotatedElement> pass : PASSES) {
                inject(bean, name, pass, values.keySet());
            }
            return values;
        } catch (Exception failure) {
            throw failure instanceof Unsatisfied own ? own : new CreationFailed(name, "its injection failed", failure);
        }
    }

    /** Superclasses come first, and within a class the fields. The setter of a defined property is left out. */
    private void inject(Object bean, String name, Predicate<AnnotatedElement> pass, Set<String> defined)
            throws Exception {
        List<Method> methods = Members.annotated(Members.subclassFirst(bean.getClass()), pass);
        for (Class<?> type : Members.superclassesFirst(bean.getClass())) {
            for (Field field : type.getDeclaredFields()) {
                if (pass.test(field) && !Members.isStatic(field)) {
                    set(field, bean, name);
                }
            }
            for (Method method : methods) {
                boolean overruled = Setter.of(method).stream().anyMatch(setter -> setter.setsAny(defined));
                if (method.getDeclaringClass().equals(type) && !Members.isStatic(method) && !overruled) {
                    call(method, bean, name);
                }
            }
        }
    }

    private void set(Field field, Object bean, String name) throws IllegalAccessException {
        Optional<Object> value = valueFor(field, InjectionPoint.of(name, field));
        if (value.isPresent()) {
            field.trySetAccessible();
            field.set(bean, value.get());
        }
    }

    private void call(Method method, Object bean, String name) throws Exception {
        List<Object> arguments = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            valueFor(method, InjectionPoint.of(name, parameter)).ifPresent(arguments::add);
        }
        if (arguments.size() == method.getParameterCount()) {
            Members.call(method, bean, arguments.toArray());
        }
    }

    private Optional<Object> valueFor(AnnotatedElement member, InjectionPoint point) {
        Inject inject = member.getAnnotation(Inject.class);
        if (inject != null && !inject.required()) {
            return autowiring.find(point, true);
        }
        return Optional.of(resourceName(member, point)
                .map(name -> autowiring.requireNamed(point, name))
                .orElseGet(() -> autowiring.require(point)));
    }

    private Optional<String> resourceName(AnnotatedElement member, InjectionPoint point) {
        Optional<String> own =
                member instanceof Method method ? Setter.of(method).map(Setter::property) : Optional.of(point.name());
        return Optional.ofNullable(member.getAnnotation(Resource.class))
                .flatMap(resource ->
                        resource.name().isEmpty() ? own.filter(beans::contains) : Optional.of(resource.name()));
    }
}
