package dev.beantck.reference.internal.state;

import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.Definition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The definitions, their aliases and their blueprints.
 *
 * <p>A blueprint is taken when anything first looks at a definition. It is taken anew when the bean is first
 * requested, so that edits made until then count. Once the definitions are frozen that no longer happens, and a mere
 * search by type is enough to make later edits go unnoticed.
 */
public final class Definitions {
    private final @Nullable Definitions parent;
    private final Map<String, Definition> definitions = new HashMap<>();
    private List<String> names = new ArrayList<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, Blueprint> blueprints = new HashMap<>();
    private final Set<String> outdated = new HashSet<>();
    private final Set<String> requested = new HashSet<>();
    private final Set<Definition> configurations = new HashSet<>();
    private boolean frozen;

    public Definitions(@Nullable Definitions parent) {
        this.parent = parent;
    }

    /** Adds or replaces a definition, and tells whether it replaced one. */
    public synchronized boolean put(String name, Definition definition) {
        aliases.remove(name);
        boolean replaces = definitions.put(name, definition) != null;
        if (!replaces) {
            namesToEdit().add(name);
        }
        return replaces;
    }

    public synchronized void remove(String name) {
        get(name);
        definitions.remove(name);
        namesToEdit().remove(name);
    }

    private List<String> namesToEdit() {
        if (!requested.isEmpty()) {
            names = new ArrayList<>(names);
        }
        return names;
    }

    public synchronized Definition get(String name) {
        Definition definition = definitions.get(name);
        if (definition == null) {
            throw new NoSuchBean("bean named '" + name + "'");
        }
        return definition;
    }

    public synchronized boolean contains(String name) {
        return definitions.containsKey(name);
    }

    /** Tells whether there is a definition of this name or alias, here or in a parent. */
    public synchronized boolean isVisible(String name) {
        return contains(realName(name)) || (parent != null && parent.isVisible(realName(name)));
    }

    public synchronized List<String> names() {
        return List.copyOf(names);
    }

    /** Returns the names without copying them. Until a bean has been requested, a change makes a walk over them fail. */
    public synchronized Iterable<String> namesInPlace() {
        return names;
    }

    public synchronized List<String> childrenOf(String name) {
        return names().stream()
                .filter(child -> !child.equals(name) && name.equals(get(child).parent()))
                .toList();
    }

    /** Notes that the definition's class has bean methods. A definition that replaces it starts without that note. */
    public synchronized void markConfiguration(Definition definition) {
        configurations.add(definition);
    }

    public synchronized void alias(String name, String alias) {
        if (realName(name).equals(alias)) {
            throw new IllegalStateException("'" + alias + "' would be an alias of itself");
        }
        aliases.put(alias, name);
    }

    public synchronized String realName(String name) {
        String target = aliases.get(name);
        return target == null ? name : realName(target);
    }

    public synchronized Blueprint blueprint(String name) {
        Blueprint earlier = blueprints.get(name);
        if (earlier != null && !outdated.contains(name)) {
            return earlier;
        }
        Blueprint blueprint = merge(name, get(name));
        if (earlier != null) {
            blueprint.succeed(earlier);
        }
        blueprints.put(name, blueprint);
        outdated.remove(name);
        return blueprint;
    }

    /** Returns a blueprint that is not kept, as for an inner bean. */
    public synchronized Blueprint merge(String name, Definition definition) {
        String parentName = definition.parent();
        Blueprint base = parentName == null ? null : inherited(name, parentName);
        Definition merged = definition.inheriting(base == null ? new Definition() : base.definition());
        Blueprint blueprint = new Blueprint(name, merged, configurations.contains(definition));
        if (base != null) {
            // The note is copied like a setting, although it is true only of the parent's bean.
            blueprint.proxied(base.proxiedType());
        }
        return blueprint;
    }

    private Blueprint inherited(String child, String base) {
        String real = realName(base);
        if (contains(real) && !real.equals(child)) {
            return blueprint(real);
        }
        if (parent == null) {
            throw new InvalidDefinition(child, "has no parent", new NoSuchBean("definition named '" + base + "'"));
        }
        return parent.contains(real) ? parent.blueprint(real) : parent.inherited(child, real);
    }

    /** Notes that a bean is wanted, and returns the blueprint to build it from. */
    public synchronized Blueprint request(String name) {
        if (requested.add(name) && !frozen) {
            outdated.add(name);
        }
        return blueprint(name);
    }

    /** Forgets a request that failed, so that the next attempt starts afresh. */
    public synchronized void withdraw(String name) {
        requested.remove(name);
    }

    public synchronized boolean isRequested(String name) {
        return requested.contains(name);
    }

    public synchronized void discardBlueprint(String name) {
        outdated.add(name);
    }

    /** Makes edits visible for all beans that have not been requested yet. */
    public synchronized void discardUnusedBlueprints() {
        blueprints.keySet().stream().filter(name -> !requested.contains(name)).forEach(outdated::add);
    }

    public synchronized boolean areFrozen() {
        return frozen;
    }

    public synchronized void freeze() {
        discardUnusedBlueprints();
        frozen = true;
    }
}
