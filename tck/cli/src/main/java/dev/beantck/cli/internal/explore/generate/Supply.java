package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.worker.Tasks;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * A generator's scenarios in their order, drawn ahead while the targets run earlier ones. It draws ahead only what is
 * sure to be taken, so the dice end up in the same state as without it.
 */
public final class Supply {
    private final Generator generator;
    private final int portion;
    private final Queue<Scenario> ready = new ArrayDeque<>();
    private int undrawn;
    private Future<List<Scenario>> ahead;

    public Supply(Generator generator, int sureToBeTaken, int portion) {
        this.generator = generator;
        this.portion = portion;
        this.undrawn = sureToBeTaken;
        this.ahead = drawAhead();
    }

    public List<Scenario> take(int count) {
        while (ready.size() < count) {
            List<Scenario> drawn = Tasks.await(ahead);
            ready.addAll(drawn.isEmpty() ? draw(count - ready.size()) : drawn);
            ahead = drawAhead();
        }
        return Stream.generate(ready::remove).limit(count).toList();
    }

    private Future<List<Scenario>> drawAhead() {
        int count = Math.min(portion, undrawn);
        undrawn -= count;
        return Tasks.start("beantck-generator", () -> draw(count));
    }

    private List<Scenario> draw(int count) {
        return Stream.generate(generator::next).limit(count).toList();
    }
}
