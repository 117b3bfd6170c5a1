package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.Container;
import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.Warning;
import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Configuration;
import dev.beantck.reference.annotation.Primary;
import dev.beantck.reference.annotation.Qualifier;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.Singletons;
import dev.beantck.reference.processor.RegistryProcessor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the {@link Bean} methods of {@link Configuration} classes into definitions. */
public final class ConfigurationProcessor implements RegistryProcessor, Prioritized {
    private final Set<String> owners = new LinkedHashSet<>();
    private final DefinitionRegistry definitions;
    private final Singletons singletons;
    private final Consumer<Warning> warnings;

    public ConfigurationProcessor(DefinitionRegistry definitions, Singletons singletons, Consumer<Warning> warnings) {
        this.definitions = definitions;
        this.singletons = singletons;
        this.warnings = warnings;
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void addDefinitions(Container container) {
        for (String name : container.definitionNames()) {
            classOf(container.definition(name).recipe())
                    .filter(type -> type.isAnnotationPresent(Configuration.class))
                    .ifPresent(type -> defineBeans(container, name, type));
        }
    }

    @Override
    public void processContainer(Container container) {
        owners.stream()
                .filter(singletons::contains)
                .forEach(owner -> warnings.accept(new Warning(Warning.Kind.EARLY_CONFIGURATION, owner, null)));
    }

    private static Optional<Class<?>> classOf(@Nullable Recipe recipe) {
        if (recipe instanceof Recipe.Supply supply) {
            return Optional.of(supply.type());
        }
        return recipe instanceof Recipe.Construct construct ? Optional.of(construct.type()) : Optional.empty();
    }

    /** A definition that is already there wins over a method of its name. */
    private void defineBeans(Container container, String owner, Class<?> type) {
        for (Method method :
                Members.annotated(Members.subclassFirst(type), one -> one.isAnnotationPresent(Bean.class))) {
            Bean bean = method.getAnnotation(Bean.class);
            String name = bean.name().isEmpty() ? method.getName() : bean.name();
            if (!definitions.contains(name)) {
                container.define(name, describe(method, bean).recipe(recipe(method, owner)));
                Arrays.stream(bean.aliases()).forEach(alias -> container.alias(name, alias));
            }
        }
    }

    private Recipe recipe(Method method, String owner) {
        if (Members.isStatic(method)) {
            return new Recipe.StaticMethod(method.getDeclaringClass(), method.getName());
        }
        owners.add(owner);
        return new Recipe.InstanceMethod(owner, method.getName(), method.getDeclaringClass());
    }

    private static Definition describe(Method method, Bean bean) {
        Definition definition = new Definition()
                .scope(bean.scope())
                .lazy(bean.lazy())
                .primary(method.isAnnotationPresent(Primary.class))
                .autowire(Autowire.PARAMETERS)
                .initMethod(choice(bean.initMethod()))
                .destroyMethod(choice(bean.destroyMethod()));
        definition.dependsOn().addAll(List.of(bean.dependsOn()));
        Qualifier qualifier = method.getAnnotation(Qualifier.class);
        return qualifier == null ? definition : definition.qualifier(qualifier.value());
    }

    private static MethodChoice choice(String method) {
        return switch (method) {
            case "" -> MethodChoice.Unnamed.NONE;
            case Bean.INFERRED -> MethodChoice.Unnamed.INFERRED;
            default -> new MethodChoice.Named(method);
        };
    }
}
