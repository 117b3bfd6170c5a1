package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.cache.Cache;
import java.time.Duration;
import java.util.Optional;

/**
 * What a command asks of its workers.
 *
 * @param timeout for one scenario
 */
public record WorkerSettings(Optional<Cache> cache, Duration timeout) {

    /** For scenarios that no later run will see. */
    public WorkerSettings withoutCache() {
        return new WorkerSettings(Optional.empty(), timeout);
    }
}
