package dev.beantck.reference.internal.context;

import dev.beantck.reference.ContainerException.StartFailed;
import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.internal.bean.BeanContainer;
import java.util.Map;

/** One start signal: from the lowest phase up, but each bean after the lifecycle beans that it needs. */
final class StartRound {
    /** Only an explicit start reaches the beans that do not start automatically. */
    enum Cause {
        REFRESH,
        START,
        RESTART
    }

    private final BeanContainer container;
    private final Map<String, Lifecycle> pending;
    private final Cause cause;

    StartRound(BeanContainer container, Map<String, Lifecycle> beans, Cause cause) {
        this.container = container;
        this.pending = beans;
        this.cause = cause;
    }

    void run() {
        Phases.group(pending, this::isWanted).values().forEach(phase -> phase.forEach(this::start));
    }

    private boolean isWanted(Lifecycle bean) {
        return cause == Cause.START || (bean instanceof SmartLifecycle smart && smart.startsAutomatically());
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
                if (cause == Cause.RESTART && bean instanceof SmartLifecycle smart) {
                    smart.restart();
                } else {
                    bean.start();
                }
            } catch (Throwable e) {
                throw new StartFailed(name, e);
            }
        }
    }
}
