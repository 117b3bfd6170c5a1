package dev.beantck.core.internal.verdict;

/** What one rule says about one container. */
public enum Verdict {
    /** The trace equals the approved one. */
    PASS,
    /** It differs, or the container hung or killed its JVM. */
    FAIL,
    /** The adapter declared beforehand that something the rule needs is missing. */
    UNSUPPORTED,
    /** The adapter or the kit is at fault; never excused. */
    ERROR,
    /** It fails exactly as the known-failures file records. */
    KNOWN
}
