package dev.beantck.reference.callback;

/** An {@link Ordered} object that comes before all merely ordered ones, whatever the values. */
public interface Prioritized extends Ordered {}
