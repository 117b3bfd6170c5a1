package dev.beantck.reference.internal.registry;

import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.Definition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definitions and aliases of one container. It resolves a definition anew each time, so edits always count. */
public final class DefinitionRegistry {
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Function<String, Optional<Definition>> parentContainer;

    /** Takes the way to a parent container's definitions, which those here may inherit from. */
    public DefinitionRegistry(Function<String, Optional<Definition>> parentContainer) {
        this.parentContainer = parentContainer;
    }

    /** Tells whether the definition replaces another. */
    public synchronized boolean put(String name, Definition definition) {
        aliases.remove(name);
        return definitions.put(name, definition) != null;
    }

    public synchronized void remove(String name) {
        if (definitions.remove(name) == null) {
            throw missing(name);
        }
    }

    public synchronized void alias(String name, String alias) {
        if (!name.equals(alias)) {
            if (leadsTo(name, alias)) {
                throw new IllegalStateException("The alias '" + alias + "' for '" + name + "' would lead to itself");
            }
            aliases.put(alias, name);
        }
    }

    public synchronized BeanName nameOf(String request) {
        BeanName name = BeanName.parse(request);
        String target = aliases.get(name.bean());
        return target == null ? name : nameOf(new BeanName(target, name.factory()).toString());
    }

    public synchronized Set<String> withAliases(String name) {
        return Stream.concat(Stream.of(name), aliases.keySet().stream().filter(alias -> leadsTo(alias, name)))
                .collect(Collectors.toSet());
    }

    public synchronized boolean contains(String name) {
        return definitions.containsKey(name);
    }

    public synchronized List<String> names() {
        return List.copyOf(definitions.keySet());
    }

    /** Returns the definition as it was registered. */
    public synchronized Definition get(String name) {
        return Optional.ofNullable(definitions.get(name)).orElseThrow(() -> missing(name));
    }

    /** Returns the name, and then those of the definitions that inherit from it at any depth. */
    public synchronized Set<String> withHeirs(String name) {
        Set<String> family = new LinkedHashSet<>();
        addWithHeirs(name, family);
        return family;
    }

    public synchronized ResolvedDefinition resolve(String name) {
        return ResolvedDefinition.of(name, true, withInherited(name, get(name), new HashSet<>()));
    }

    public synchronized Optional<ResolvedDefinition> find(String name) {
        return contains(name) ? Optional.of(resolve(name)) : Optional.empty();
    }

    /** An inner bean lives no longer than the bean that holds it. */
    public synchronized ResolvedDefinition resolveInner(String name, Definition inner, ResolvedDefinition outer) {
        ResolvedDefinition own = ResolvedDefinition.of(name, false, withInherited(name, inner, new HashSet<>()));
        return own.isSingleton() ? own.edited(copy -> copy.scope(outer.scope())) : own;
    }

    /** Returns what a child of the named definition inherits, from this container or from an ancestor. */
    public synchronized Optional<Definition> inheritable(String name) {
        return inheritable(nameOf(name).bean(), new HashSet<>());
    }

    private Optional<Definition> inheritable(String name, Set<String> heirs) {
        return contains(name) && !heirs.contains(name)
                ? Optional.of(withInherited(name, get(name), heirs))
                : parentContainer.apply(name);
    }

    private Definition withInherited(String name, Definition definition, Set<String> heirs) {
        String parent = definition.parent();
        if (parent == null) {
            return definition;
        }
        heirs.add(name);
        return definition.inheriting(inheritable(nameOf(parent).bean(), heirs)
                .orElseThrow(() -> new InvalidDefinition(name, "cannot inherit from its parent", missing(parent))));
    }

    private void addWithHeirs(String name, Set<String> family) {
        if (family.add(name)) {
            names().stream()
                    .filter(other -> name.equals(get(other).parent()))
                    .forEach(child -> addWithHeirs(child, family));
        }
    }

    private boolean leadsTo(@Nullable String name, String other) {
        return name != null && (name.equals(other) || leadsTo(aliases.get(name), other));
    }

    private static NoSuchBean missing(String name) {
        return new NoSuchBean("definition named '" + name + "'");
    }
}
