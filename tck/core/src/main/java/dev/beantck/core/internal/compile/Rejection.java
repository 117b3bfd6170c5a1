package dev.beantck.core.internal.compile;

import org.jspecify.annotations.Nullable;

/** A container's own build step refused the beans. That is the container's behaviour, and no fault of its adapter. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rejection(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
