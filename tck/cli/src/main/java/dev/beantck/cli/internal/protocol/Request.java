package dev.beantck.cli.internal.protocol;

/** What a command asks of a worker. Each request gets one answer before the next is sent. */
public enum Request {
    /** Scenarios; the answer is what each one lacks. */
    MISSING,
    /** Scenarios, which become the current batch, and the key of their plan if it may be kept; the answer is their number. */
    PREPARE,
    /**
     * A range of the batch. For each scenario the answer has an outcome and the number of container starts; it ends early
     * after a container has died.
     */
    RUN
}
