package dev.beantck.cli.internal.report;

/** What the process tells its caller. The higher one wins. */
public final class ExitCode {
    /** Conforms, or no difference. */
    public static final int SUCCESS = 0;

    /** A failure or a difference. */
    public static final int FAILURE = 1;

    /** Bad usage or input, or an {@code error} verdict. */
    public static final int ERROR = 2;

    private ExitCode() {}
}
