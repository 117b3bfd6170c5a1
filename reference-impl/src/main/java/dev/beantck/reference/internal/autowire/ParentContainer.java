package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.Beans;
import dev.beantck.reference.Definition;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What a container asks of its parent. */
public interface ParentContainer extends Beans {

    /** Returns what a definition inherits if it names this one as its parent. */
    Optional<Definition> inheritable(String name);

    /** See {@link CandidateSearch#withInherited}. */
    List<Candidate> candidates(Class<?> type, Predicate<String> mayConstruct);
}
