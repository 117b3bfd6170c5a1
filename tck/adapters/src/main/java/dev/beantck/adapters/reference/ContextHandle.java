package dev.beantck.adapters.reference;

import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.reference.Beans;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextBuilder;
import dev.beantck.reference.Settings;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.processor.ContainerProcessor;

/** The handle of a context. */
final class ContextHandle extends BareHandle {
    private final Context context;

    private ContextHandle(Context context, Translation translation) {
        super(context::container, translation);
        this.context = context;
    }

    static ContextHandle of(Settings settings, Setup setup) {
        Translation translation = new Translation(setup);
        ContextBuilder builder = Context.builder().settings(settings).annotations();
        setup.parent().ifPresent(parent -> builder.parent(((ContextHandle) parent).context));
        if (setup.wants(Feature.CONTEXT_HOOKS)) {
            builder.beforeProcessors(container -> setup.contextHook("postProcessBeanFactory"))
                    .beforeListeners(container -> setup.contextHook("onRefresh"));
        }
        if (setup.wants(Feature.REFRESHABLE)) {
            return new ContextHandle(builder.reloading(translation::fill).build(), translation);
        }
        Context context = builder.build();
        translation.fill(context.container());
        return new ContextHandle(context, translation);
    }

    @Override
    Beans beans() {
        return context.beans();
    }

    @Override
    public void start() {
        context.refresh();
    }

    @Override
    public void close() {
        context.close();
    }

    @Override
    public void addFactoryProcessor(Object processor) {
        context.addContainerProcessor((ContainerProcessor) processor);
    }

    @Override
    public void addListener(Object listener) {
        context.addListener((Listener) listener);
    }

    @Override
    public void publish(Object payload) {
        context.publish(payload);
    }

    @Override
    public void startLifecycle() {
        context.start();
    }

    @Override
    public void stopLifecycle() {
        context.stop();
    }

    @Override
    public void pause() {
        context.pause();
    }

    @Override
    public void restart() {
        context.restart();
    }
}
