package dev.beantck.core.internal.runner;

import dev.beantck.core.internal.recording.Outcome;
import java.util.function.Consumer;

/** A scenario that is ready to run on one container, as often as wanted. */
@FunctionalInterface
public interface Trial {
    /** The listener gets each line as it is recorded, so that a JVM that dies has left its trace so far. */
    Outcome run(Consumer<String> listener);

    default Outcome run() {
        return run(line -> {});
    }
}
