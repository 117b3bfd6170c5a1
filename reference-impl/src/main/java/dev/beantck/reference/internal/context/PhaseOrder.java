package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.Phased;
import dev.beantck.reference.internal.registry.DependencyGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Computes in which order {@link Lifecycle} beans start and stop. A dependency outranks their phases, and within a phase they keep the order of the map. */
record PhaseOrder(Map<String, Lifecycle> beans, DependencyGraph graph) {

    /** Lists the chosen beans from the lowest phase up, each after those that it depends on. */
    List<String> forStart(Predicate<Lifecycle> chosen) {
        return phases(chosen, Comparator.naturalOrder(), graph::dependenciesOf).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Lists the chosen beans phase by phase, from the highest down, each after those that depend on it. */
    List<List<String>> forStop(Predicate<Lifecycle> chosen) {
        return phases(chosen, Comparator.reverseOrder(), graph::dependentsOf);
    }

    private List<List<String>> phases(
            Predicate<Lifecycle> chosen, Comparator<Integer> direction, Function<String, List<String>> goFirst) {
        Map<Integer, List<String>> byPhase = new TreeMap<>(direction);
        beans.forEach((name, bean) -> {
            if (chosen.test(bean)) {
                int phase = bean instanceof Phased phased ? phased.phase() : 0;
                byPhase.computeIfAbsent(phase, first -> new ArrayList<>()).add(name);
            }
        });
        Function<String, List<String>> predecessors =
                name -> goFirst.apply(name).stream().filter(beans::containsKey).toList();
        Set<String> listed = new HashSet<>();
        return byPhase.values().stream()
                .map(phase -> DependencyGraph.inOrder(phase, predecessors, listed))
                .toList();
    }
}
