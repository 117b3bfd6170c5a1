package dev.beantck.cli.internal.explore;

import dev.beantck.cli.internal.worker.Tasks;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs the same scenarios on two targets at once. */
record Pair(Side left, Side right) {

    List<Comparison> compare(List<Scenario> scenarios) {
        Iterator<Comparison> results =
                run(scenarios.stream().filter(this::isFair).toList()).iterator();
        return scenarios.stream()
                .map(scenario -> isFair(scenario) ? results.next() : Comparison.leftOut(scenario))
                .toList();
    }

    boolean isFair(Scenario scenario) {
        return (left.isBuildOfSpring() && right.isBuildOfSpring()) || !SpringsOwnClasses.showIn(scenario);
    }

    private List<Comparison> run(List<Scenario> scenarios) {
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
