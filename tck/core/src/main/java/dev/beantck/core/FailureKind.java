package dev.beantck.core;

/** What one of a container's exceptions means, in terms that any container can share. */
public enum FailureKind {
    /** A bean could not be created. */
    CREATION,
    /** A constructor or factory method failed. */
    INSTANTIATION,
    /** A setter failed. */
    PROPERTY,
    /** A bean was needed while it was being created. */
    CYCLE,
    /** No singleton may be created any more. */
    CREATION_NOT_ALLOWED,
    NO_SUCH_BEAN,
    /** A lifecycle bean could not be started. */
    START,
    ILLEGAL_STATE,
    OTHER
}
