package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.internal.registry.BeanName;
import java.util.Optional;
import java.util.Set;

/**
 * A bean of the wanted type, with all that may single it out.
 *
 * @param names its name and its aliases
 * @param labels what else a qualifier may call it
 */
public record Candidate(
        BeanName name, Set<String> names, Set<String> labels, boolean primary, Optional<Integer> priority) {

    boolean answersTo(String qualifier) {
        return names.contains(qualifier) || labels.contains(qualifier);
    }
}
