package dev.beantck.reference.internal;

import dev.beantck.reference.ContainerException.CreationFailed;
import java.util.concurrent.Callable;

/** Turns what a callback throws into the failure of a bean's creation. */
public final class Failures {
    private Failures() {}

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
