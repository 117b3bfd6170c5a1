package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.cache.Cache;
import java.time.Duration;

/**
 * How workers run.
 *
 * @param timeout for one scenario
 * @param explores whether they get a long stream of scenarios that no later run will see, so that caching does not pay
 */
public record WorkerSettings(Cache cache, Duration timeout, boolean explores) {

    public WorkerSettings exploring() {
        return new WorkerSettings(cache, timeout, true);
    }
}
