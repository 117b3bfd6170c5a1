package dev.beantck.reference.internal.context;

import dev.beantck.reference.Beans;
import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.processor.ContainerProcessor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The face of a context. It knows what may be done when, and leaves the doing to its {@link Generation}. */
public final class DefaultContext implements Context {
    private enum State {
        NEW,
        ACTIVE,
        CLOSING,
        ENDED
    }

    private final List<ContainerProcessor> addedProcessors = new CopyOnWriteArrayList<>();
    private final List<Listener> addedListeners = new CopyOnWriteArrayList<>();
    private final ContextOptions options;
    private final BiFunction<Context, List<ContainerProcessor>, Generation> generations;
    private volatile State state = State.NEW;
    private volatile @Nullable Generation current;

    public DefaultContext(
            ContextOptions options, BiFunction<Context, List<ContainerProcessor>, Generation> generations) {
        this.options = options;
        this.generations = generations;
        this.current = isReloading() ? null : generations.apply(this, addedProcessors);
    }

    @Override
    public Container container() {
        return current().container();
    }

    @Override
    public Beans beans() {
        return (isReloading() ? current() : active()).container();
    }

    @Override
    public void addContainerProcessor(ContainerProcessor processor) {
        addedProcessors.add(processor);
    }

    @Override
    public void addListener(Listener listener) {
        addedListeners.add(listener);
        Optional.ofNullable(current).ifPresent(generation -> generation.addListener(listener));
    }

    @Override
    public void publish(Object event) {
        Optional.ofNullable(current).ifPresent(generation -> generation.publish(event));
        Optional.ofNullable(options.parent()).ifPresent(parent -> parent.publish(event));
    }

    @Override
    public synchronized void refresh() {
        if (state != State.NEW && !isReloading()) {
            throw new IllegalStateException("This context can be refreshed only once");
        }
        state = State.ACTIVE;
        try {
            Optional.ofNullable(options.loader()).ifPresent(this::reload);
            current().begin();
        } catch (Throwable failure) {
            state = State.ENDED;
            throw failure;
        }
    }

    @Override
    public void start() {
        active().start();
    }

    @Override
    public void stop() {
        active().stop();
    }

    @Override
    public void pause() {
        active().pause();
    }

    @Override
    public void restart() {
        active().restart();
    }

    @Override
    public boolean isActive() {
        return state == State.ACTIVE || state == State.CLOSING;
    }

    @Override
    public synchronized void close() {
        if (state == State.ACTIVE) {
            state = State.CLOSING;
            current().close();
            current = isReloading() ? null : current;
            state = State.ENDED;
        }
    }

    private void reload(Consumer<Container> loader) {
        Optional.ofNullable(current).ifPresent(Generation::discard);
        Generation next = generations.apply(this, addedProcessors);
        addedListeners.forEach(next::addListener);
        current = next;
        loader.accept(next.container());
    }

    private boolean isReloading() {
        return options.loader() != null;
    }

    private Generation active() {
        if (!isActive()) {
            throw new IllegalStateException(
                    state == State.NEW ? "The context has not been refreshed" : "The context has failed or was closed");
        }
        return current();
    }

    private Generation current() {
        return Optional.ofNullable(current)
                .orElseThrow(
                        () -> new IllegalStateException("A reloading context has beans only from refresh to close"));
    }
}
