package dev.beantck.reference;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * How a container behaves. Begin with {@link #DEFAULT}.
 *
 * @param cycles whether an unfinished singleton may be handed out to close a cycle
 * @param rawInjection whether a bean may still be wrapped after its raw form was injected elsewhere
 * @param stopTimeout how long one phase of a shutdown waits for its beans
 * @param warnings where the container reports what it survives
 */
public record Settings(boolean cycles, boolean rawInjection, Duration stopTimeout, Consumer<Warning> warnings) {

    /** Allows cycles, forbids raw injection, waits ten seconds a phase and warns through {@link System.Logger}. */
    public static final Settings DEFAULT = new Settings(true, false, Duration.ofSeconds(10), Warning::log);

    public Settings withCycles(boolean cycles) {
        return new Settings(cycles, rawInjection, stopTimeout, warnings);
    }

    public Settings withRawInjection(boolean rawInjection) {
        return new Settings(cycles, rawInjection, stopTimeout, warnings);
    }

    public Settings withStopTimeout(Duration stopTimeout) {
        return new Settings(cycles, rawInjection, stopTimeout, warnings);
    }

    public Settings withWarnings(Consumer<Warning> warnings) {
        return new Settings(cycles, rawInjection, stopTimeout, warnings);
    }
}
