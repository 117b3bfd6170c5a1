package dev.beantck.core.internal.dialect;

import dev.beantck.fixtures.Feature;

/** A mistake in an adapter. It gives the verdict {@code error}, and its message says what to change. */
public final class AdapterFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public AdapterFault(String message) {
        super(message);
    }

    public static AdapterFault notImplemented(String method, Feature feature) {
        return new AdapterFault(
                "the adapter declares the feature " + feature + ", but its Container does not implement " + method);
    }
}
