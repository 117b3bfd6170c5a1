package dev.beantck.reference.internal;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.Settings;
import dev.beantck.reference.Warning;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Turns what a callback throws into the failure of a bean's creation, or into a warning. */
public final class Failures {

    /** Work whose failure is worth a warning and no more. */
    public interface Attempt {
        void run() throws Exception;
    }

    private Failures() {}

    /** Makes the attempt, and turns its failure into a warning. */
    public static void survive(Settings settings, Warning.Kind kind, @Nullable String bean, Attempt attempt) {
        try {
            attempt.run();
        } catch (Throwable e) {
            settings.warnings().accept(new Warning(kind, bean, e));
        }
    }

    /** Runs a step, wrapping whatever it throws. */
    public static <T> T wrap(String bean, String step, Callable<T> work) {
        try {
            return work.call();
        } catch (Throwable e) {
            throw new CreationFailed(bean, step + " failed", e);
        }
    }

    /** Runs a step, wrapping whatever it throws unless that already is a failure to create this bean. */
    public static <T> T wrapOnce(String bean, String step, Callable<T> work) {
        try {
            return work.call();
        } catch (Throwable e) {
            throw e instanceof CreationFailed failure && failure.bean().equals(bean)
                    ? failure
                    : new CreationFailed(bean, step + " failed", e);
        }
    }

    /** Runs a step, wrapping whatever it throws unless that already is a failure to create some bean. */
    public static <T> T wrapForeign(String bean, String step, Callable<T> work) {
        try {
            return work.call();
        } catch (Throwable e) {
            throw e instanceof CreationFailed failure ? failure : new CreationFailed(bean, step + " failed", e);
        }
    }
}
