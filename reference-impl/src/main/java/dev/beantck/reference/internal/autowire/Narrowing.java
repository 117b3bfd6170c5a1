package dev.beantck.reference.internal.autowire;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** How one of several candidates is chosen. */
final class Narrowing {
    private interface Criterion {
        List<Candidate> narrow(List<Candidate> candidates, InjectionPoint point);
    }

    /** Each sees what the one before has left. Only the qualifier can leave nothing. */
    private static final List<Criterion> CRITERIA = List.of(
            Narrowing::byQualifier,
            Narrowing::othersBeforeItself,
            Narrowing::byPrimary,
            Narrowing::byName,
            Narrowing::byPriority);

    private Narrowing() {}

    static List<Candidate> apply(List<Candidate> candidates, InjectionPoint point) {
        List<Candidate> left = candidates;
        for (Criterion criterion : CRITERIA) {
            left = criterion.narrow(left, point);
        }
        return left;
    }

    private static List<Candidate> byQualifier(List<Candidate> candidates, InjectionPoint point) {
        return point.qualifier().isEmpty()
                ? candidates
                : candidates.stream().filter(point::names).toList();
    }

    private static List<Candidate> othersBeforeItself(List<Candidate> candidates, InjectionPoint point) {
        return prefer(candidates, candidate -> !candidate.name().bean().equals(point.holder()));
    }

    private static List<Candidate> byPrimary(List<Candidate> candidates, InjectionPoint point) {
        return prefer(candidates, Candidate::primary);
    }

    private static List<Candidate> byName(List<Candidate> candidates, InjectionPoint point) {
        return prefer(candidates, candidate -> candidate.names().contains(point.name()));
    }

    private static List<Candidate> byPriority(List<Candidate> candidates, InjectionPoint point) {
        Optional<Integer> lowest = candidates.stream()
                .flatMap(candidate -> candidate.priority().stream())
                .min(Comparator.naturalOrder());
        return prefer(candidates, candidate -> candidate.priority().equals(lowest));
    }

    private static List<Candidate> prefer(List<Candidate> candidates, Predicate<Candidate> preferred) {
        List<Candidate> better = candidates.stream().filter(preferred).toList();
        return better.isEmpty() ? candidates : better;
    }
}
