package dev.beantck.app.internal.trace;

import dev.beantck.app.internal.recording.Life;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Tells when the order in which a bean asks for others is not the order of its source code. */
final class InjectionOrder {

    private InjectionOrder() {}

    /** Spring sorts {@code @Autowired} methods, but takes {@code @Resource} methods as reflection lists them. */
    static boolean followReflection(Life life) {
        return ClassMembers.methods(life)
                        .filter(method -> ClassMembers.has(method, "annotation.Resource"))
                        .count()
                > 1;
    }

    /** The elements of an injected collection are made in the order of their definitions. */
    static boolean followDefinitions(Life life) {
        RootBeanDefinition definition = life.definition();
        Stream<Executable> creators = Stream.concat(
                Stream.ofNullable(definition == null ? null : definition.getResolvedFactoryMethod()),
                ClassMembers.hierarchy(life).limit(1).flatMap(type -> Arrays.stream(type.getDeclaredConstructors())));
        Stream<Class<?>> parameters = Stream.concat(
                        creators, ClassMembers.methods(life).filter(InjectionOrder::isAnnotated))
                .flatMap(executable -> Arrays.stream(executable.getParameterTypes()));
        Stream<Class<?>> fields = ClassMembers.hierarchy(life)
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(InjectionOrder::isAnnotated)
                .map(Field::getType);
        return Stream.concat(parameters, fields).anyMatch(InjectionOrder::holdsMany);
    }

    private static boolean isAnnotated(AnnotatedElement member) {
        return member.getAnnotations().length > 0;
    }

    private static boolean holdsMany(Class<?> type) {
        return type.isArray() || Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }
}
