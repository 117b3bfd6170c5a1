package dev.beantck.reference.internal.state;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;

/** Which bean needs which, in the order in which that became known. */
public final class Dependencies {
    private record Edge(String dependent, String dependency) {}

    private final Definitions definitions;
    private final Set<Edge> edges = new CopyOnWriteArraySet<>();

    /** The edges that a teardown has walked. The dependent still knows of them until its own end. */
    private final Set<Edge> taken = new CopyOnWriteArraySet<>();

    public Dependencies(Definitions definitions) {
        this.definitions = definitions;
    }

    public void add(String dependent, String dependency) {
        edges.add(new Edge(dependent, definitions.realName(dependency)));
    }

    public List<String> dependenciesOf(String name) {
        return Stream.concat(taken.stream(), edges.stream())
                .filter(edge -> edge.dependent.equals(name))
                .map(Edge::dependency)
                .toList();
    }

    public List<String> dependentsOf(String name) {
        return edges.stream()
                .filter(edge -> edge.dependency.equals(name))
                .map(Edge::dependent)
                .toList();
    }

    /** Tells whether one bean needs another, directly or through others. */
    public boolean needs(String dependent, String dependency) {
        Set<String> reached = new HashSet<>();
        collectDependents(dependency, reached);
        return reached.contains(dependent);
    }

    private void collectDependents(String name, Set<String> reached) {
        for (String dependent : dependentsOf(name)) {
            if (reached.add(dependent)) {
                collectDependents(dependent, reached);
            }
        }
    }

    /** Returns the dependents and forgets them, so that a walk through a cycle ends. */
    public List<String> takeDependentsOf(String name) {
        List<String> dependents = dependentsOf(name);
        dependents.forEach(dependent -> taken.add(new Edge(dependent, name)));
        edges.removeIf(edge -> edge.dependency.equals(name));
        return dependents;
    }

    public void forgetDependenciesOf(String name) {
        edges.removeIf(edge -> edge.dependent.equals(name));
        taken.removeIf(edge -> edge.dependent.equals(name));
    }

    public void clear() {
        edges.clear();
        taken.clear();
    }
}
