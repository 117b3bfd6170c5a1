package dev.beantck.core.internal.run;

import dev.beantck.core.internal.dialect.Gaps;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;

/**
 * The form of a scenario that suits one adapter best: the first that it supports, or else the first that lacks least.
 *
 * @param isFirst whether it is the form from which exception types and warnings were approved
 */
record Form(Scenario scenario, boolean isFirst, List<String> missing) {

    static Form of(Scenario scenario, Subject subject) {
        Form best = new Form(scenario, true, gaps(scenario, subject));
        if (best.missing.isEmpty()) {
            return best;
        }
        for (Scenario other : Forms.of(scenario)) {
            List<String> missing = gaps(other, subject);
            if (missing.size() < best.missing.size()) {
                best = new Form(other, false, missing);
            }
        }
        return best;
    }

    private static List<String> gaps(Scenario scenario, Subject subject) {
        return Gaps.between(scenario, subject.bindings(), subject.features(), subject.detectsProcessors());
    }
}
