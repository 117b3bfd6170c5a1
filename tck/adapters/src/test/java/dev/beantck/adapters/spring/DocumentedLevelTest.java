package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** A documented rule must pin nothing that Spring's documentation leaves open. */
class DocumentedLevelTest {
    private static final Verdicts VERDICTS = Verdicts.on(ContraryContext::new);

    @Test
    void aContainerThatDecidesEveryTieTheOtherWayPassesTheDocumentedLevel() {
        Verdicts documented = VERDICTS.at(Level.DOCUMENTED);

        assertThat(documented.ids(Verdict.FAIL).stream().map(documented::message))
                .isEmpty();
        assertThat(documented.ids(Verdict.ERROR)).isEmpty();
        assertThat(documented.ids(Verdict.PASS)).hasSizeGreaterThan(120);
    }

    @Test
    void andFailsTheFullLevelOnEachKindOfTie() {
        assertThat(VERDICTS.ids(Verdict.FAIL))
                .contains(
                        "registration/equal-order-keeps-definition-order",
                        "registration/equal-order-keeps-definition-order-among-priority",
                        "registration/unordered-keep-definition-order",
                        "registration/ordered-before-unordered-at-lowest-precedence",
                        "registration/created-tier-by-tier-in-definition-order",
                        "registration/merged-definition-processors-move-last",
                        "destruction/unrelated-in-reverse-completion-order");
    }
}
