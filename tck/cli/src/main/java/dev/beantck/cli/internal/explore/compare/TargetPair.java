package dev.beantck.cli.internal.explore.compare;

import dev.beantck.cli.internal.worker.Tasks;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs the same scenarios on two targets at once. */
public record TargetPair(Side left, Side right) {

    /** Whether a difference in the scenario would be one of behaviour. */
    public boolean isFair(Scenario scenario) {
        return areBuildsOfSpring() || !SpringsOwnClasses.showIn(scenario);
    }

    boolean areBuildsOfSpring() {
        return left.isBuildOfSpring() && right.isBuildOfSpring();
    }

    public List<Comparison> compare(List<Scenario> scenarios) {
        if (scenarios.isEmpty()) {
            return List.of();
        }
        Future<List<Outcome>> pending = Tasks.start("beantck-left", () -> left.run(scenarios));
        List<Outcome> rights = right.run(scenarios);
        List<Outcome> lefts = Tasks.await(pending);
        return IntStream.range(0, scenarios.size())
                .mapToObj(i -> new Comparison(scenarios.get(i), lefts.get(i), rights.get(i)))
                .toList();
    }
}
