package dev.beantck.app;

import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;

/** The only code that needs Boot, kept apart so that the rest loads without it. */
final class BootRunners {

    private BootRunners() {}

    static void run(AbstractApplicationContextRunner<?, ?, ?> runner, LifecycleGuard guard) {
        runner.withInitializer(LifecycleGuard::record).run(context -> {
            Throwable failure = context.getStartupFailure();
            if (failure != null) {
                throw new AssertionError("The context did not start: " + failure.getMessage(), failure);
            }
            guard.verify(context.getSourceApplicationContext());
        });
    }
}
