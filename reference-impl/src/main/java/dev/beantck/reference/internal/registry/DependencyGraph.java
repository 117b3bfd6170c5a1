package dev.beantck.reference.internal.registry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Who depends on whom, in the order in which that became known. Start, stop and destruction are ordered by it. */
public final class DependencyGraph {
    private final Map<String, Set<String>> dependencies = new HashMap<>();
    private final Map<String, Set<String>> dependents = new HashMap<>();
    private final Map<String, Set<String>> innerBeans = new HashMap<>();

    /**
     * Lists the roots in their order, each after all that must come before it. A cycle is cut where it closes.
     *
     * @param seen the beans to leave out, to which the listed ones are added
     */
    public static List<String> inOrder(
            Collection<String> roots, Function<String, List<String>> predecessors, Set<String> seen) {
        List<String> order = new ArrayList<>();
        for (String bean : roots) {
            if (seen.add(bean)) {
                order.addAll(inOrder(predecessors.apply(bean), predecessors, seen));
                order.add(bean);
            }
        }
        return order;
    }

    public synchronized void add(String dependent, String dependency) {
        link(dependencies, dependent, dependency);
        link(dependents, dependency, dependent);
    }

    public synchronized void addInner(String outer, String inner) {
        add(outer, inner);
        link(innerBeans, outer, inner);
    }

    public synchronized List<String> dependenciesOf(String bean) {
        return linked(dependencies, bean);
    }

    public synchronized List<String> dependentsOf(String bean) {
        return linked(dependents, bean);
    }

    /** Tells whether the first bean is the second, or depends on it through any number of others. */
    public synchronized boolean reaches(String dependent, String dependency) {
        return inOrder(List.of(dependent), this::dependenciesOf, new HashSet<>())
                .contains(dependency);
    }

    /** Lists all that goes with these beans: each bean after its dependents, and followed by its inner beans. */
    synchronized List<String> destructionOrder(List<String> beans) {
        return destructionOrder(beans, new HashSet<>());
    }

    synchronized void remove(String bean) {
        dependenciesOf(bean).forEach(dependency -> unlink(dependents, dependency, bean));
        dependentsOf(bean).forEach(dependent -> unlink(dependencies, dependent, bean));
        dependencies.remove(bean);
        dependents.remove(bean);
        innerBeans.remove(bean);
    }

    synchronized void clear() {
        dependencies.clear();
        dependents.clear();
        innerBeans.clear();
    }

    private List<String> destructionOrder(List<String> beans, Set<String> seen) {
        List<String> order = new ArrayList<>();
        for (String bean : beans) {
            if (seen.add(bean)) {
                order.addAll(destructionOrder(dependentsOf(bean), seen));
                order.add(bean);
                order.addAll(destructionOrder(linked(innerBeans, bean), seen));
            }
        }
        return order;
    }

    private static void link(Map<String, Set<String>> edges, String from, String to) {
        edges.computeIfAbsent(from, first -> new LinkedHashSet<>()).add(to);
    }

    private static void unlink(Map<String, Set<String>> edges, String from, String to) {
        edges.getOrDefault(from, new HashSet<>()).remove(to);
    }

    private static List<String> linked(Map<String, Set<String>> edges, String from) {
        return List.copyOf(edges.getOrDefault(from, Set.of()));
    }
}
