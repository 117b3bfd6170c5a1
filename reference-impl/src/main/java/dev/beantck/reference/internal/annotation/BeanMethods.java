package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.Container;
import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.Warning;
import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Configuration;
import dev.beantck.reference.annotation.Qualifier;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.internal.bean.Configurations;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.processor.RegistryProcessor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a definition for each {@link Bean} method of each {@link Configuration} class. */
final class BeanMethods implements RegistryProcessor, Prioritized {
    private final BeanContainer container;
    private final Set<Definition> owners = new HashSet<>();

    BeanMethods(BeanContainer container) {
        this.container = container;
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void addDefinitions(Container ignored) {
        for (String owner : container.definitionNames()) {
            Class<?> type = classOf(container.definition(owner).recipe());
            if (type.isAnnotationPresent(Configuration.class) && !isProcessor(type)) {
                for (Method method : Reflection.methods(type)) {
                    Bean bean = method.getAnnotation(Bean.class);
                    if (bean != null) {
                        String name = Configurations.nameOf(method, bean);
                        container.define(name, define(owner, method, bean));
                        Stream.of(bean.aliases()).forEach(alias -> container.alias(name, alias));
                        if (!Modifier.isStatic(method.getModifiers())) {
                            owners.add(container.definition(owner));
                        }
                    }
                }
            }
        }
    }

    @Override
    public void processContainer(Container ignored) {
        for (String owner : container.definitionNames()) {
            Definition definition = container.definition(owner);
            if (owners.contains(definition)) {
                if (container.singletons.isFinished(owner)) {
                    container.settings.warnings().accept(new Warning(Warning.Kind.EARLY_CONFIGURATION, owner, null));
                }
                container.definitions.markConfiguration(definition);
            }
        }
        container.addProcessor(container.configurations.earlyAwareness());
    }

    private static boolean isProcessor(Class<?> type) {
        return BeanProcessor.class.isAssignableFrom(type) || ContainerProcessor.class.isAssignableFrom(type);
    }

    /** What a factory method returns is not searched for bean methods. */
    private static Class<?> classOf(@Nullable Recipe recipe) {
        if (recipe instanceof Recipe.Construct construct) {
            return construct.type();
        }
        return recipe instanceof Recipe.Supply supply ? supply.type() : Object.class;
    }

    private static Definition define(String owner, Method method, Bean bean) {
        Recipe recipe = Modifier.isStatic(method.getModifiers())
                ? new Recipe.StaticMethod(method.getDeclaringClass(), method.getName())
                : new Recipe.InstanceMethod(owner, method.getName(), method.getDeclaringClass());
        Definition definition = Definition.of(recipe)
                .autowire(Autowire.PARAMETERS)
                .scope(bean.scope())
                .lazy(bean.lazy())
                .initMethod(choice(bean.initMethod()))
                .destroyMethod(choice(bean.destroyMethod()));
        definition.dependsOn().addAll(List.of(bean.dependsOn()));
        Qualifier qualifier = method.getAnnotation(Qualifier.class);
        return qualifier == null ? definition : definition.qualifier(qualifier.value());
    }

    private static MethodChoice choice(String name) {
        return switch (name) {
            case "" -> MethodChoice.Unnamed.NONE;
            case Bean.INFERRED -> MethodChoice.Unnamed.INFERRED;
            default -> new MethodChoice.Named(name);
        };
    }
}
