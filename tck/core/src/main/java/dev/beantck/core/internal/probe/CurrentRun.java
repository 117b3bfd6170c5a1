package dev.beantck.core.internal.probe;

import dev.beantck.core.Container;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.recording.Recorder;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Scenario;
import org.jspecify.annotations.Nullable;

/** What a probe may ask of the run that it belongs to. */
public interface CurrentRun {
    Scenario scenario();

    Bindings bindings();

    ProbeClasses classes();

    Recorder recorder();

    Instances instances();

    Labels labels();

    Peers peers();

    Callbacks callbacks();

    Container container(boolean parent);

    /** Sends a hook's command to the container of its bean, and traces it. */
    @Nullable
    Object fromHook(Action action, Bean bean);

    void registerSelf(Bean bean, @Nullable Object instance);

    boolean isFirstTime(String action);

    /** Starts a thread that the run waits for at its end. */
    Thread inBackground(Runnable task);
}
