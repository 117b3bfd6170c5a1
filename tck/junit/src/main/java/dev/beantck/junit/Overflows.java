package dev.beantck.junit;

import java.util.Arrays;
import java.util.stream.Stream;

/** Keeps a stack overflow readable. It has a thousand frames, and a container may wrap it again at each level. */
final class Overflows {
    private static final int FRAMES = 20;

    /** Ends the search where causes form a circle. */
    private static final int LONGEST_CHAIN = 100_000;

    private Overflows() {}

    /** The overflow behind the failure, with just the calls that repeat. Any other failure is returned as it is. */
    static Throwable shortened(Throwable failure) {
        return Stream.iterate(failure, link -> link != null, Throwable::getCause)
                .limit(LONGEST_CHAIN)
                .filter(StackOverflowError.class::isInstance)
                .findFirst()
                .map(Overflows::oneRound)
                .orElse(failure);
    }

    /** The top of the stack is wherever it happened to run out, so the round is taken from the middle. */
    private static Throwable oneRound(Throwable overflow) {
        StackTraceElement[] frames = overflow.getStackTrace();
        Throwable round = new StackOverflowError("the calls that repeat");
        round.setStackTrace(Arrays.stream(frames, frames.length / 2, frames.length)
                .distinct()
                .limit(FRAMES)
                .toArray(StackTraceElement[]::new));
        return round;
    }
}
