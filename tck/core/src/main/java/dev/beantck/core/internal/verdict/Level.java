package dev.beantck.core.internal.verdict;

import dev.beantck.fixtures.internal.model.Rule;

/** How much of Spring's behaviour a container is held to. */
public enum Level {
    /** The rules that together tell the lifecycle. */
    ESSENTIAL,
    /** All but Spring's quirks. */
    ORDINARY,
    /** What Spring's documentation promises. */
    DOCUMENTED,
    /** All that Spring does. */
    FULL;

    public boolean covers(Rule rule) {
        return switch (this) {
            case ESSENTIAL -> rule.rank() == Rule.Rank.ESSENTIAL;
            case ORDINARY -> rule.rank() != Rule.Rank.QUIRK;
            case DOCUMENTED -> rule.basis() == Rule.Basis.DOCUMENTED;
            case FULL -> true;
        };
    }

    /** Whether exception types and warnings count between builds of Spring. */
    public boolean comparesDetails() {
        return this != DOCUMENTED;
    }
}
