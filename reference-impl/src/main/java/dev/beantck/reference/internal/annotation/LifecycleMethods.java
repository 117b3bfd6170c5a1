package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Definition;
import dev.beantck.reference.Warning;
import dev.beantck.reference.annotation.PostConstruct;
import dev.beantck.reference.annotation.PreDestroy;
import dev.beantck.reference.annotation.Resource;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.internal.bean.InjectionPoint;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.DestructionProcessor;
import dev.beantck.reference.processor.InstantiationProcessor;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Acts on {@link Resource}, {@link PostConstruct} and {@link PreDestroy}, just ahead of {@link InjectMembers}. */
final class LifecycleMethods implements InstantiationProcessor, DefinitionProcessor, DestructionProcessor, Prioritized {
    private final BeanContainer container;

    LifecycleMethods(BeanContainer container) {
        this.container = container;
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE - 3;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        initMethods(type).forEach(method -> definition.claimedInitMethods().add(method.getName()));
        destroyMethods(type)
                .forEach(method -> definition.claimedDestroyMethods().add(method.getName()));
    }

    @Override
    public Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
        return Failures.wrap(name, "injection of resources", () -> {
            Members.inject(
                    bean,
                    values.keySet(),
                    member -> member.isAnnotationPresent(Resource.class),
                    (member, point) -> resource(name, member, point));
            return values;
        });
    }

    private @Nullable Object resource(String dependent, AnnotatedElement member, InjectionPoint point) {
        String wanted = member.getAnnotation(Resource.class).name();
        if (wanted.isEmpty()) {
            wanted = member instanceof Method method ? Reflection.propertyOf(method) : point.name();
            if (!container.contains(wanted)) {
                return container.wiring.resolve(dependent, point);
            }
        }
        Object resource = container.get(wanted, point.type());
        container.addDependency(dependent, wanted);
        return resource;
    }

    @Override
    public Object beforeInit(Object bean, String name) {
        return Failures.wrap(name, "an annotated init method", () -> callAll(initMethods(bean.getClass()), bean));
    }

    @Override
    public boolean wantsDestruction(Object bean) {
        return !destroyMethods(bean.getClass()).isEmpty();
    }

    @Override
    public void beforeDestruction(Object bean, String name) {
        container.survive(Warning.Kind.DESTROY_FAILED, name, () -> callAll(destroyMethods(bean.getClass()), bean));
    }

    private static Object callAll(List<Method> methods, Object bean) throws Exception {
        for (Method method : methods) {
            Reflection.call(method, bean, List.of());
        }
        return bean;
    }

    private static List<Method> initMethods(Class<?> type) {
        return marked(Reflection.lineage(type), PostConstruct.class);
    }

    private static List<Method> destroyMethods(Class<?> type) {
        List<Class<?>> subclassFirst = Reflection.lineage(type);
        Collections.reverse(subclassFirst);
        return marked(subclassFirst, PreDestroy.class);
    }

    /** A method that is marked both where it is declared and where it is overridden keeps its first place only. */
    private static List<Method> marked(List<Class<?>> levels, Class<? extends Annotation> mark) {
        List<Method> methods = new ArrayList<>();
        for (Class<?> level : levels) {
            for (Method method : Reflection.declaredMethods(level)) {
                if (method.isAnnotationPresent(mark) && methods.stream().noneMatch(known -> isSame(known, method))) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    private static boolean isSame(Method one, Method other) {
        return one.getDeclaringClass().isAssignableFrom(other.getDeclaringClass())
                ? Reflection.overrides(other, one)
                : Reflection.overrides(one, other);
    }
}
