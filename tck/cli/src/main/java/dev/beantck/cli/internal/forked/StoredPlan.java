package dev.beantck.cli.internal.forked;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.protocol.Decoder;
import dev.beantck.cli.internal.protocol.Encoder;
import dev.beantck.core.internal.runner.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** A plan's entry in the cache. */
record StoredPlan(Cache cache, String key) implements Plan.Store {
    private static final String KIND = "plans";

    @Override
    public Optional<Plan> read() {
        return cache.read(KIND, key).map(StoredPlan::decode);
    }

    @Override
    public void write(Plan plan) {
        cache.write(KIND, key, Encoder.bytesOf(out -> {
            out.text(plan.batch());
            out.list(plan.entries(), entry -> {
                out.texts(entry.missing());
                out.texts(entry.classNames());
            });
        }));
    }

    private static Plan decode(byte[] stored) {
        Decoder in = new Decoder(stored);
        try {
            return new Plan(in.text(), in.list(() -> new Plan.Entry(in.texts(), in.texts())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
