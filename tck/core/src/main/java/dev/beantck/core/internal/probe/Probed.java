package dev.beantck.core.internal.probe;

import org.jspecify.annotations.Nullable;

/** Implemented by every probe class, and so by every proxy of one. */
public interface Probed {
    Probe beantckProbe();

    @Nullable
    Object work();
}
