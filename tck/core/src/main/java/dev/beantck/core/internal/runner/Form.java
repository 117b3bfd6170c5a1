package dev.beantck.core.internal.runner;

import dev.beantck.core.internal.dialect.Gaps;
import dev.beantck.core.internal.run.Capabilities;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;

/**
 * The form of a scenario that suits one adapter best: the first that it supports, or else the first that lacks least.
 *
 * @param isFirst whether it is the form from which exception types and warnings were approved
 */
record Form(Scenario scenario, boolean isFirst, List<String> missing) {

    static Form of(Scenario scenario, Capabilities capabilities) {
        Form best = new Form(scenario, true, gaps(scenario, capabilities));
        if (best.missing.isEmpty()) {
            return best;
        }
        for (Scenario other : Forms.of(scenario)) {
            List<String> missing = gaps(other, capabilities);
            if (missing.size() < best.missing.size()) {
                best = new Form(other, false, missing);
            }
        }
        return best;
    }

    private static List<String> gaps(Scenario scenario, Capabilities capabilities) {
        return Gaps.between(
                scenario, capabilities.bindings(), capabilities.features(), capabilities.detectsProcessors());
    }
}
