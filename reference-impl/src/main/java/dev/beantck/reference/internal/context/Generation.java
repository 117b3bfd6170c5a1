package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextEvent;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Listener;
import java.util.function.Consumer;

/** One container and its run from refresh to close. A reloading context has a new one for each refresh. */
public record Generation(
        Context context,
        Container container,
        Refresh refresh,
        Events events,
        LifecycleBeans lifecycle,
        Consumer<Warning> warnings) {

    void begin() {
        try {
            refresh.steps().forEach(Runnable::run);
        } catch (Throwable failure) {
            warnings.accept(new Warning(Warning.Kind.REFRESH_FAILED, null, failure));
            attempt(lifecycle::stopIfRunning);
            discard();
            throw failure;
        }
    }

    void start() {
        lifecycle.startAll();
        context.publish(new ContextEvent.Started(context));
    }

    void stop() {
        lifecycle.stopAll();
        context.publish(new ContextEvent.Stopped(context));
    }

    void pause() {
        lifecycle.pause();
        context.publish(new ContextEvent.Paused(context));
    }

    void restart() {
        lifecycle.restart();
        context.publish(new ContextEvent.Restarted(context));
    }

    void close() {
        attempt(() -> context.publish(new ContextEvent.Closed(context)));
        attempt(lifecycle::stopAll);
        discard();
    }

    /** Destroys the singletons without a word or a stop. */
    void discard() {
        container.destroySingletons();
        events.end();
    }

    void addListener(Listener listener) {
        events.subscribe(listener);
    }

    void publish(Object event) {
        events.publish(event);
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (Throwable failure) {
            warnings.accept(new Warning(Warning.Kind.CLOSE_FAILED, null, failure));
        }
    }
}
