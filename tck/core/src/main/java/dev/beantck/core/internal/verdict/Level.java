package dev.beantck.core.internal.verdict;

import dev.beantck.fixtures.internal.model.Rule;

/** How much of Spring's behaviour a container is held to. */
public enum Level {
    /** What Spring's documentation promises. */
    DOCUMENTED,
    /** All that Spring does. */
    FULL;

    public boolean covers(Rule rule) {
        return this == FULL || rule.basis() == Rule.Basis.DOCUMENTED;
    }
}
