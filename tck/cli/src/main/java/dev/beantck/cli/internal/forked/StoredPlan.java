package dev.beantck.cli.internal.forked;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.protocol.Codec;
import dev.beantck.core.internal.runner.Plan;
import java.util.Optional;

/** A plan's entry in the cache. */
record StoredPlan(Cache cache, String key) implements Plan.Store {
    private static final String KIND = "plans";

    @Override
    public Optional<Plan> read() {
        return cache.read(KIND, key).map(stored -> Codec.decode(Plan.class, stored));
    }

    @Override
    public void write(Plan plan) {
        cache.write(KIND, key, Codec.encode(Plan.class, plan));
    }
}
