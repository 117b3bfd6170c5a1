package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Warning;
import dev.beantck.reference.annotation.PostConstruct;
import dev.beantck.reference.annotation.PreDestroy;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.DestructionProcessor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Consumer;

/** Acts on {@link PostConstruct} and {@link PreDestroy}. */
public record InitDestroyProcessor(Consumer<Warning> warnings)
        implements DefinitionProcessor, DestructionProcessor, Prioritized {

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
    public Object beforeInit(Object bean, String name) {
        for (Method method : initMethods(bean.getClass())) {
            try {
                Members.call(method, bean);
            } catch (Exception failure) {
                throw new CreationFailed(name, method.getName() + "() failed", failure);
            }
        }
        return bean;
    }

    @Override
    public boolean wantsDestruction(Object bean) {
        return !destroyMethods(bean.getClass()).isEmpty();
    }

    @Override
    public void beforeDestruction(Object bean, String name) {
        for (Method method : destroyMethods(bean.getClass())) {
            try {
                Members.call(method, bean);
            } catch (Exception failure) {
                warnings.accept(new Warning(Warning.Kind.DESTROY_FAILED, name, failure));
            }
        }
    }

    private static List<Method> initMethods(Class<?> type) {
        return Members.annotated(
                Members.superclassesFirst(type), method -> method.isAnnotationPresent(PostConstruct.class));
    }

    private static List<Method> destroyMethods(Class<?> type) {
        return Members.annotated(Members.subclassFirst(type), method -> method.isAnnotationPresent(PreDestroy.class));
    }
}
