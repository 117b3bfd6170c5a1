package dev.beantck.cli.internal.worker;

/** What a command asks of a worker. Each request gets one answer before the next is sent. */
enum Request {
    /** Scenarios; the answer is what each one lacks. */
    MISSING,
    /** Scenarios, which become the current batch; the answer is their number. */
    PREPARE,
    /** An index into the batch; the answer is an outcome and the number of container starts. */
    RUN
}
