package dev.beantck.core.internal.probe;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kit's side of one instance of a probe class. Generated code calls the public methods. */
public final class Probe {
    private final CurrentRun run;
    private final Bean bean;
    private final Object instance;
    private final Instances.Identity identity;
    private volatile boolean running;

    private Probe(CurrentRun run, Bean bean, Object instance) {
        this.run = run;
        this.bean = bean;
        this.instance = instance;
        this.identity = run.instances().identify(bean);
    }

    /** Joins a new instance to the run that the loader of {@code generated} is serving. */
    public static Probe of(Object instance, Class<?> generated, String beanName) {
        CurrentRun run = ProbeLoader.runOf(generated);
        return new Probe(run, run.scenario().bean(beanName), instance);
    }

    /** The body of a factory method or supplier. */
    public static @Nullable Object create(Class<?> generated, String beanName, @Nullable Object[] arguments) {
        CurrentRun run = ProbeLoader.runOf(generated);
        return run.callbacks().create(run.scenario().bean(beanName), arguments);
    }

    public @Nullable Object hook(Hook hook, @Nullable Object[] arguments) {
        if (hook == Hook.CONSTRUCTOR && identity.madeByKit()) {
            return null;
        }
        return run.callbacks().hook(this, hook, bean.callback(hook), arguments);
    }

    /** An annotated, named or plain method. */
    public @Nullable Object method(String name, @Nullable Object[] arguments) {
        Callback callback = bean.callback(name);
        Hook hook =
                callback.hooks().isEmpty() ? Hook.INIT_METHOD : callback.hooks().get(0);
        return run.callbacks().hook(this, hook, Optional.of(callback), arguments);
    }

    public void setter(String slot, @Nullable Object value) {
        hook(Hook.SETTER, new Object[] {slot, value});
    }

    Bean bean() {
        return bean;
    }

    Object instance() {
        return instance;
    }

    String label() {
        return run.peers().renamed(identity.label(), bean);
    }

    Instances.Identity identity() {
        return identity;
    }

    boolean isRunning() {
        return running;
    }

    void setRunning(boolean running) {
        this.running = running;
    }
}
