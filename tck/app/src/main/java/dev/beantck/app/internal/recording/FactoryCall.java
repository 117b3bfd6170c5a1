package dev.beantck.app.internal.recording;

import java.util.function.Supplier;

/** A call to a factory processor. Spring identifies the processor only by its {@code toString}. */
public record FactoryCall(boolean registryPhase, Supplier<String> processor) {}
