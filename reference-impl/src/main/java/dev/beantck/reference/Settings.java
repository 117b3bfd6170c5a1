package dev.beantck.reference;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a container behaves. Begin with {@link #DEFAULT}.
 *
 * @param cycles whether an unfinished singleton may be handed out to close a cycle
 * @param rawInjection whether a bean may still be wrapped after its raw form was injected elsewhere
 * @param background where background beans are created; without it they are created like any other
 * @param stopTimeout how long one phase of a shutdown waits for its beans
 * @param warnings where the container reports what it survives
 */
public record Settings(
        boolean cycles,
        boolean rawInjection,
        @Nullable Executor background,
        Duration stopTimeout,
        Consumer<Warning> warnings) {

    /** Allows cycles, forbids raw injection, waits ten seconds a phase and warns through {@link System.Logger}. */
    public static final Settings DEFAULT = new Settings(true, false, null, Duration.ofSeconds(10), Warning::log);

    public Settings withCycles(boolean cycles) {
        return new Settings(cycles, rawInjection, background, stopTimeout, warnings);
    }

    public Settings withRawInjection(boolean rawInjection) {
        return new Settings(cycles, rawInjection, background, stopTimeout, warnings);
    }

    public Settings withBackground(Executor background) {
        return new Settings(cycles, rawInjection, background, stopTimeout, warnings);
    }

    public Settings withStopTimeout(Duration stopTimeout) {
        return new Settings(cycles, rawInjection, background, stopTimeout, warnings);
    }

    public Settings withWarnings(Consumer<Warning> warnings) {
        return new Settings(cycles, rawInjection, background, stopTimeout, warnings);
    }
}
