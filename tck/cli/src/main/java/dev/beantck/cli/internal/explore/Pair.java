package dev.beantck.cli.internal.explore;

import dev.beantck.core.internal.run.Outcome;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;

/** Runs the same scenarios on two targets at once. */
record Pair(Side left, Side right) {

    List<Comparison> compare(List<Scenario> scenarios) {
        if (scenarios.isEmpty()) {
            return List.of();
        }
        CompletableFuture<List<Outcome>> pending =
                CompletableFuture.supplyAsync(() -> left.run(scenarios), task -> new Thread(task).start());
        List<Outcome> rights = right.run(scenarios);
        List<Outcome> lefts = await(pending);
        return IntStream.range(0, scenarios.size())
                .mapToObj(i -> new Comparison(scenarios.get(i), lefts.get(i), rights.get(i)))
                .toList();
    }

    private static List<Outcome> await(CompletableFuture<List<Outcome>> pending) {
        try {
            return pending.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
