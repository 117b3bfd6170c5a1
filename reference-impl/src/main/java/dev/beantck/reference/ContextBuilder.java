package dev.beantck.reference;

import dev.beantck.reference.internal.Assembly;
import dev.beantck.reference.internal.context.ContextOptions;
import dev.beantck.reference.processor.ContainerProcessor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes a {@link Context}. By default it has no parent, ignores annotations and can be refreshed once. */
public final class ContextBuilder {
    private Settings settings = Settings.DEFAULT;
    private @Nullable Context parent;
    private boolean annotations;
    private @Nullable Consumer<Container> loader;
    private Consumer<Container> beforeProcessors = container -> {};
    private Consumer<Container> beforeListeners = container -> {};

    ContextBuilder() {}

    /** Replaces the default settings. */
    public ContextBuilder settings(Settings settings) {
        this.settings = settings;
        return this;
    }

    /** Names the context that supplies missing beans and hears this one's events. */
    public ContextBuilder parent(Context parent) {
        this.parent = parent;
        return this;
    }

    /** Adds the processors that act on this container's annotations. */
    public ContextBuilder annotations() {
        this.annotations = true;
        return this;
    }

    /** Lets the context be refreshed again and again, each time with a new container that the loader fills. */
    public ContextBuilder reloading(Consumer<Container> loader) {
        this.loader = loader;
        return this;
    }

    /** Sets work for each refresh to do before any {@link ContainerProcessor} runs. */
    public ContextBuilder beforeProcessors(Consumer<Container> step) {
        this.beforeProcessors = step;
        return this;
    }

    /** Sets work for each refresh to do when processors are active and events are still held back. */
    public ContextBuilder beforeListeners(Consumer<Container> step) {
        this.beforeListeners = step;
        return this;
    }

    /** Creates the context, not yet refreshed. */
    public Context build() {
        return Assembly.context(
                new ContextOptions(settings, parent, annotations, loader, beforeProcessors, beforeListeners));
    }
}
