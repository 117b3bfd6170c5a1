package dev.beantck.cli.internal.explore.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Seeded choices. The algorithm of {@link Random} is specified, so a seed means the same on every JVM. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        // Neighbouring seeds would start alike.
        this.random = new Random(new Random(seed).nextLong());
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** Both bounds are included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Repeat a choice to make it likelier. */
    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> Optional<T> anyOf(List<T> choices) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(oneOf(choices));
    }

    <T> List<T> shuffled(Collection<T> items) {
        List<T> shuffled = new ArrayList<>();
        items.forEach(item -> shuffled.add(between(0, shuffled.size()), item));
        return shuffled;
    }
}
