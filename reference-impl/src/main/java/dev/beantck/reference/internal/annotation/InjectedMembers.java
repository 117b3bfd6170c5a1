package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.Definition;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.reflect.Setter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Fills the annotated members of a bean: those of superclasses first, and within a class the fields first. */
final class InjectedMembers {
    /** Finds what a field or a parameter of a method is to receive. Without a value the member is left alone. */
    interface ValueSource {
        Optional<Object> valueFor(AnnotatedElement member, InjectionPoint point);
    }

    private InjectedMembers() {}

    static void claimSetters(Definition definition, Class<?> type, Predicate<AnnotatedElement> annotated) {
        Members.annotated(Members.subclassFirst(type), annotated).stream()
                .flatMap(method -> Setter.of(method).stream())
                .forEach(setter -> definition.claimedProperties().add(setter.property()));
    }

    /** Leaves out the setters of the properties that are defined. */
    static void inject(
            Object bean, String name, Set<String> defined, Predicate<AnnotatedElement> annotated, ValueSource source) {
        List<Method> methods = Members.annotated(Members.subclassFirst(bean.getClass()), annotated).stream()
                .filter(method -> !Members.isStatic(method))
                .filter(method -> Setter.of(method)
                        .filter(setter -> defined.stream().anyMatch(setter::sets))
                        .isEmpty())
                .toList();
        try {
            for (Class<?> type : Members.superclassesFirst(bean.getClass())) {
                for (Field field : type.getDeclaredFields()) {
                    if (annotated.test(field) && !Members.isStatic(field)) {
                        set(field, bean, source.valueFor(field, InjectionPoint.of(name, field)));
                    }
                }
                for (Method method : methods) {
                    if (method.getDeclaringClass().equals(type)) {
                        call(method, bean, name, source);
                    }
                }
            }
        } catch (Unsatisfied failure) {
            throw failure;
        } catch (Exception failure) {
            throw new CreationFailed(name, "its injection failed", failure);
        }
    }

    private static void set(Field field, Object bean, Optional<Object> value) throws IllegalAccessException {
        if (value.isPresent()) {
            field.trySetAccessible();
            field.set(bean, value.get());
        }
    }

    private static void call(Method method, Object bean, String name, ValueSource source) throws Exception {
        List<Object> arguments = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            source.valueFor(method, InjectionPoint.of(name, parameter)).ifPresent(arguments::add);
        }
        if (arguments.size() == method.getParameterCount()) {
            Members.call(method, bean, arguments.toArray());
        }
    }
}
