package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.Recipe;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads from a definition the class that it promises. */
public record DeclaredTypes(DefinitionRegistry definitions, Singletons singletons, Optional<ParentContainer> parent) {

    public Optional<Class<?>> of(ResolvedDefinition definition) {
        return of(definition, new HashSet<>());
    }

    /** Returns the class of the singleton if there is one, and else what its definition promises. */
    public Optional<Class<?>> known(String bean) {
        return known(bean, new HashSet<>());
    }

    /** Returns the product's class if a factory bean's class names it, as in {@code FactoryBean<Clock>}. */
    static Optional<Class<?>> productOf(Class<?> factory) {
        for (Class<?> type : Members.supertypes(factory)) {
            for (Type parent : type.getGenericInterfaces()) {
                if (parent instanceof ParameterizedType generic
                        && List.of(FactoryBean.class, SmartFactoryBean.class).contains(generic.getRawType())
                        && generic.getActualTypeArguments()[0] instanceof Class<?> product
                        && !product.equals(Object.class)) {
                    return Optional.of(product);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Class<?>> of(ResolvedDefinition definition, Set<String> owners) {
        if (definition.declaredType() != null) {
            return Optional.of(definition.declaredType());
        }
        Recipe recipe = definition.recipe();
        if (recipe instanceof Recipe.Construct construct) {
            return Optional.of(construct.type());
        }
        if (recipe instanceof Recipe.Supply supply) {
            return Optional.of(supply.type());
        }
        if (recipe instanceof Recipe.StaticMethod method) {
            return returnType(Members.factoryMethods(method.owner(), method.method(), true));
        }
        if (recipe instanceof Recipe.InstanceMethod method) {
            return Optional.<Class<?>>ofNullable(method.declaringClass())
                    .or(() -> known(definitions.nameOf(method.owner()).bean(), owners))
                    .flatMap(owner -> returnType(Members.factoryMethods(owner, method.method(), false)));
        }
        return Optional.empty();
    }

    private Optional<Class<?>> known(String owner, Set<String> owners) {
        Optional<Class<?>> existing = singletons.peek(owner).map(Object::getClass);
        if (existing.isPresent() || !owners.add(owner)) {
            return existing;
        }
        return definitions.contains(owner)
                ? of(definitions.resolve(owner), owners)
                : parent.filter(above -> above.contains(owner)).map(above -> above.typeOf(owner));
    }

    /** Overloads that disagree promise nothing. */
    private static Optional<Class<?>> returnType(List<Method> overloads) {
        List<Class<?>> types = overloads.stream()
                .<Class<?>>map(Method::getReturnType)
                .distinct()
                .toList();
        return types.size() == 1 ? Optional.of(types.get(0)) : Optional.empty();
    }
}
