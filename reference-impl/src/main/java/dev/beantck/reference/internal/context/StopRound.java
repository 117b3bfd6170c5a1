package dev.beantck.reference.internal.context;

import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.internal.bean.BeanContainer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One stop signal: from the highest phase down, but each bean after the lifecycle beans that need it. */
final class StopRound {
    private final BeanContainer container;
    private final Map<String, Lifecycle> pending;
    private final boolean pausing;
    private final List<CountDownLatch> stopping = new ArrayList<>();

    StopRound(BeanContainer container, Map<String, Lifecycle> beans, boolean pausing) {
        this.container = container;
        this.pending = beans;
        this.pausing = pausing;
    }

    void run() {
        for (List<String> phase :
                Phases.group(pending, bean -> true).descendingMap().values()) {
            phase.forEach(this::stop);
            awaitPhase();
        }
    }

    private void stop(String name) {
        Lifecycle bean = pending.remove(name);
        if (bean != null) {
            container.dependencies.dependentsOf(name).forEach(this::stop);
            container.survive(Warning.Kind.STOP_FAILED, name, () -> signal(bean));
        }
    }

    private void signal(Lifecycle bean) {
        if (!bean.isRunning()) {
            return;
        }
        if (bean instanceof SmartLifecycle smart) {
            if (!pausing || smart.canPause()) {
                CountDownLatch stopped = new CountDownLatch(1);
                Consumer<Runnable> signal = pausing ? smart::pause : smart::stop;
                signal.accept(stopped::countDown);
                stopping.add(stopped);
            }
        } else if (!pausing) {
            bean.stop();
        }
    }

    private void awaitPhase() {
        long deadline = System.nanoTime() + container.settings.stopTimeout().toNanos();
        try {
            for (CountDownLatch stopped : stopping) {
                stopped.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        stopping.clear();
    }
}
