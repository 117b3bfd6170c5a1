package dev.beantck.reference;

import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.service.Publisher;

/**
 * A container with a life of its own: it finds processors among its beans, starts and stops {@link Lifecycle} beans,
 * and delivers events.
 *
 * <pre>{@code
 * try (Context context = Context.builder().annotations().build()) {
 *     context.container().define("shop", Definition.of(Shop.class));
 *     context.refresh();
 *     context.beans().get(Shop.class).open();
 * }
 * }</pre>
 */
public interface Context extends Publisher, AutoCloseable {

    /** Begins the description of a context. */
    static ContextBuilder builder() {
        return new ContextBuilder();
    }

    /** Returns the underlying container. A reloading context has one only between refresh and close. */
    Container container();

    /** Returns the beans. Throws unless the context is active or, if it is reloading, has a container. */
    Beans beans();

    /** Adds a processor that runs ahead of the detected ones of its kind, whatever order it declares. */
    void addContainerProcessor(ContainerProcessor processor);

    /** Adds a listener that is not a bean. */
    void addListener(Listener listener);

    /** Brings the context to life. If that fails, what was started is stopped and what was created is destroyed. */
    void refresh();

    /** Starts every {@link Lifecycle} bean that is not running. */
    void start();

    /** Stops every {@link Lifecycle} bean that is running. */
    void stop();

    /** Stops the {@link SmartLifecycle} beans that allow it. */
    void pause();

    /** Pauses the context if it is running, then starts the beans that start automatically. */
    void restart();

    /** Tells whether a refresh has begun, has not failed, and has not been followed by a complete close. */
    boolean isActive();

    /** Announces the end, stops what is running and destroys the singletons. Does nothing unless active. */
    @Override
    void close();
}
