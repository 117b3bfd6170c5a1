package dev.beantck.core.internal.recording;

import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Witness;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** How an attempt to run one scenario on one container ended. */
public sealed interface Outcome {
    /**
     * It ran to its end.
     *
     * @param details those that this container reports
     */
    record Traced(Trace trace, Set<Trace.Detail> details, Remarks remarks) implements Outcome {
        public Traced(Trace trace, Set<Trace.Detail> details) {
            this(trace, details, Remarks.NONE);
        }
    }

    /**
     * What helps a reader of the trace and is never compared.
     *
     * @param witnesses those of the form that ran
     * @param exceptions the container's own, each with its causes
     */
    record Remarks(List<Witness> witnesses, List<String> exceptions) {
        public static final Remarks NONE = new Remarks(List.of(), List.of());
    }

    /** It did not run, because the adapter lacks these hooks or features. */
    record Unsupported(List<String> missing) implements Outcome {}

    /** The container hung, ran away or damaged its JVM. The cause completes "The container ...". */
    record Died(String cause, Trace traceSoFar) implements Outcome {
        public static final String STOPPED = "was stopped: ";
        static final String OVERFLOWED = "overflowed its stack";

        public static String hung(Duration timeout) {
            return "hung: the scenario did not end within " + timeout.toMillis() / 1000.0 + " s";
        }

        /** A run that recursed too deeply has unwound and closed its container, so its JVM can serve the next. */
        public boolean leftTheJvmSound() {
            return cause.startsWith(STOPPED) || cause.equals(OVERFLOWED);
        }
    }

    /** The adapter or the kit is at fault. */
    record Broken(String message) implements Outcome {}
}
