package dev.beantck.cli.internal.protocol;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.Feature;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a worker tells its command. */
public sealed interface Answer {
    /** Comes first and unasked: what the adapter declared, or why it cannot be made. */
    record Started(Set<Feature> features, Optional<String> problem) implements Answer {}

    record Missing(List<List<String>> byScenario) implements Answer {}

    record Prepared() implements Answer {}

    record Ran(Outcome outcome, int starts) implements Answer {}
}
