package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.cache.Cache;
import java.time.Duration;

/**
 * How workers run.
 *
 * @param timeout for one scenario
 * @param keepsProbes whether compiled probes go into the cache, which pays only for scenarios that run again
 */
public record WorkerSettings(Cache cache, Duration timeout, boolean keepsProbes) {

    public WorkerSettings withoutProbeCache() {
        return new WorkerSettings(cache, timeout, false);
    }
}
