package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.definition.DefinitionRegistry;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.store.Singletons;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads from a definition the class that it promises. */
public final class DeclaredTypes {
    private final DefinitionRegistry definitions;
    private final Singletons singletons;
    private final Optional<ParentContainer> parent;

    public DeclaredTypes(DefinitionRegistry definitions, Singletons singletons, Optional<ParentContainer> parent) {
        this.definitions = definitions;
        this.singletons = singletons;
        this.parent = parent;
    }

    public Optional<Class<?>> of(ResolvedDefinition definition) {
        return of(definition, new HashSet<>());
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
                    .or(() -> classOfOwner(definitions.nameOf(method.owner()).bean(), owners))
                    .flatMap(owner -> returnType(Members.factoryMethods(owner, method.method(), false)));
        }
        return Optional.empty();
    }

    private Optional<Class<?>> classOfOwner(String owner, Set<String> owners) {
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
