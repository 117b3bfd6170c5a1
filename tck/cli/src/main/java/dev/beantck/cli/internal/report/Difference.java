package dev.beantck.cli.internal.report;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.SpringTerms;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two targets' outcomes for one scenario, held against each other. Exception types and warnings count only where both
 * targets report them.
 *
 * @param reason a sentence for anything but {@code SAME}
 */
public record Difference(Kind kind, String reason, Optional<Result.Traces> traces) {

    public enum Kind {
        SAME,
        DIFFERENT,
        /** Both died in the same way, which shows nothing. */
        BOTH_DIED,
        ONE_UNSUPPORTED,
        BOTH_UNSUPPORTED,
        /** An adapter or the kit is at fault. */
        BROKEN
    }

    /** A target's name and what happened on it. */
    public record NamedOutcome(String name, Outcome outcome) {
        private Trace trace() {
            return outcome instanceof Outcome.Died died ? died.traceSoFar() : ((Outcome.Traced) outcome).trace();
        }

        private Set<Trace.Detail> details() {
            return outcome instanceof Outcome.Traced traced ? traced.details() : Set.of();
        }

        private String death() {
            return outcome instanceof Outcome.Died died ? died.cause() : "";
        }
    }

    public static Difference between(NamedOutcome a, NamedOutcome b, Level level) {
        List<String> lacks = new ArrayList<>();
        for (NamedOutcome side : List.of(a, b)) {
            if (side.outcome instanceof Outcome.Broken broken) {
                return new Difference(
                        Kind.BROKEN, "No verdict on " + side.name + ", because " + broken.message(), Optional.empty());
            }
            if (side.outcome instanceof Outcome.Unsupported unsupported) {
                lacks.add(side.name + " lacks " + SpringTerms.ofMissing(unsupported.missing()));
            }
        }
        if (!lacks.isEmpty()) {
            Kind kind = lacks.size() == 1 ? Kind.ONE_UNSUPPORTED : Kind.BOTH_UNSUPPORTED;
            return new Difference(kind, String.join("; ", lacks), Optional.empty());
        }
        return ofTraces(a, b, level);
    }

    /** As a verdict on the second target, with the first in the place of the approved trace. */
    public Result about(Rule rule) {
        Verdict verdict = switch (kind) {
            case SAME -> Verdict.PASS;
            case DIFFERENT, BOTH_DIED -> Verdict.FAIL;
            case ONE_UNSUPPORTED, BOTH_UNSUPPORTED -> Verdict.UNSUPPORTED;
            case BROKEN -> Verdict.ERROR;
        };
        return new Result(rule, verdict, reason, List.of(), traces);
    }

    private static Difference ofTraces(NamedOutcome a, NamedOutcome b, Level level) {
        Set<Trace.Detail> details = new HashSet<>(level.comparesDetails() ? a.details() : Set.of());
        details.retainAll(b.details());
        Result.Traces traces =
                new Result.Traces(a.trace().keepingOnly(details), b.trace().keepingOnly(details), details);
        boolean alike = traces.expected().equals(traces.actual()) && a.death().equals(b.death());
        String deaths = Stream.of(a, b)
                .filter(side -> !side.death().isEmpty())
                .map(side -> "On " + side.name + " the container " + side.death() + ".")
                .collect(Collectors.joining(" "));
        if (!deaths.isEmpty()) {
            return new Difference(alike ? Kind.BOTH_DIED : Kind.DIFFERENT, deaths, Optional.of(traces));
        }
        return new Difference(
                alike ? Kind.SAME : Kind.DIFFERENT, alike ? "" : "The traces differ.", Optional.of(traces));
    }
}
