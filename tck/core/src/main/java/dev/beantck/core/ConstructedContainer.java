package dev.beantck.core;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.fixtures.Feature;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The handle of a container that does not exist before it has started. */
final class ConstructedContainer<C> implements Container {

    private final Callable<C> constructor;
    private final LookupIn<C> lookup;
    private final SignalTo<C> close;
    private volatile @Nullable C container;
    private volatile boolean startReturned;

    ConstructedContainer(Callable<C> constructor, LookupIn<C> lookup, SignalTo<C> close) {
        this.constructor = constructor;
        this.lookup = lookup;
        this.close = close;
    }

    @Override
    public void start() throws Exception {
        try {
            container = constructor.call();
        } finally {
            startReturned = true;
        }
    }

    @Override
    public @Nullable Object get(String name) throws Exception {
        if (!startReturned) {
            throw new AdapterFault(
                    "a container that starts in its constructor cannot have the feature " + Feature.EARLY_CALLS);
        }
        C started = container;
        if (started == null) {
            throw new IllegalStateException("There is no container, because its constructor failed");
        }
        return lookup.get(started, name);
    }

    @Override
    public void close() throws Exception {
        C started = container;
        if (started != null) {
            close.send(started);
        }
    }
}
