package dev.beantck.app.internal.recording;

/**
 * A stretch of start-up inside which Spring takes beans in the order of their definitions: a tier of processors, say, or
 * the remaining singletons.
 */
public record Stage(int factoryCalls, int chainLength) {

    /** The remaining singletons, and all that follows them. */
    public static final Stage SINGLETONS = new Stage(-1, 0);

    /** Whatever other threads made, which has no order. */
    public static final Stage BACKGROUND = new Stage(-2, 0);
}
