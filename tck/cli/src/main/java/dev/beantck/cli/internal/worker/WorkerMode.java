package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Threading;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * How the workers of one target run. A user's container is trusted less than a published one.
 *
 * @param range how many scenarios a worker is given at once
 * @param limit how long the command waits for one outcome
 * @param stamp changes whenever a worker may behave differently; without one, no plan and no class archive is kept
 */
record WorkerMode(
        WorkerSettings settings, Threading threading, int range, Worker.TimeLimit limit, Optional<String> stamp) {

    /** Beyond the time-out, for a worker that cannot even report that a scenario hangs. */
    static final Duration GRACE = Duration.ofSeconds(30);

    static WorkerMode of(Target target, WorkerSettings settings) {
        Duration timeout = settings.timeout();
        if (target.name().usesClassPath()) {
            // One at a time, so that whatever a user's container does counts against the right scenario.
            return new WorkerMode(
                    settings, Threading.NEW_THREAD, 1, Worker.TimeLimit.of(timeout.plus(GRACE)), Optional.empty());
        }
        // The scenarios run in a row on the worker's own thread, so the command keeps their time.
        Worker.TimeLimit limit = new Worker.TimeLimit(timeout, Outcome.Died.hung(timeout));
        return new WorkerMode(settings, Threading.CALLER, Integer.MAX_VALUE, limit, stampOf(target, settings));
    }

    /** It knows a jar only by its size and time, as the JVM does, which is too little for one that a user works on. */
    private static Optional<String> stampOf(Target target, WorkerSettings settings) {
        List<Path> jars = JavaCommand.classPath(target);
        return settings.cache().isPresent() && jars.stream().allMatch(Files::isRegularFile)
                ? Optional.of(Cache.stamp(jars) + Runtime.version() + target.adapterClass() + JavaCommand.usersFlags())
                : Optional.empty();
    }
}
