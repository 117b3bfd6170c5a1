package dev.beantck.reference.internal.context;

import dev.beantck.reference.ContainerException.StartFailed;
import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.internal.bean.BeanContainer;
import java.util.Map;

/** One start signal: from the lowest phase up, but each bean after the lifecycle beans that it needs. */
final class StartRound {
    private final BeanContainer container;
    private final Map<String, Lifecycle> pending;
    private final boolean automaticOnly;

    StartRound(BeanContainer container, Map<String, Lifecycle> beans, boolean automaticOnly) {
        this.container = container;
        this.pending = beans;
        this.automaticOnly = automaticOnly;
    }

    void run() {
        Phases.group(pending, this::isWanted).values().forEach(phase -> phase.forEach(this::start));
    }

    private boolean isWanted(Lifecycle bean) {
        return !automaticOnly || (bean instanceof SmartLifecycle smart && smart.startsAutomatically());
    }

    private void start(String name) {
        Lifecycle bean = pending.remove(name);
        if (bean == null) {
            return;
        }
        container.dependencies.dependenciesOf(name).forEach(this::start);
        // A plain bean gets here because another needs it. Only a smart one can object to that.
        if (!bean.isRunning() && (!(bean instanceof SmartLifecycle) || isWanted(bean))) {
            try {
                bean.start();
            } catch (Throwable e) {
                throw new StartFailed(name, e);
            }
        }
    }
}
