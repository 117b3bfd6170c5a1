package dev.beantck.app.internal.recording;

/**
 * A stretch of start-up inside which Spring takes beans in the order of their definitions: a tier of processors, say, or
 * the remaining singletons.
 */
public record StartupStage(int factoryCalls, int chainLength) {

    /** The remaining singletons, and all that follows them. */
    public static final StartupStage SINGLETONS = new StartupStage(-1, 0);

    /** Whatever other threads made, which has no order. */
    public static final StartupStage BACKGROUND = new StartupStage(-2, 0);
}
