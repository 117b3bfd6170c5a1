package dev.beantck.reference.callback;

/** A {@link Lifecycle} bean outside phase zero. Phases start from the lowest and stop from the highest. */
public interface Phased {
    int phase();
}
