package dev.beantck.cli.internal.report;

import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import java.util.List;

/** The results of {@code verify} and {@code matrix}, for people. */
public final class TextReport {
    private final Terminal terminal;

    public TextReport(Terminal terminal) {
        this.terminal = terminal;
    }

    public void failures(TargetReport report) {
        if (report.problem().isPresent()) {
            terminal.problem(report.problem().get());
            return;
        }
        for (Result result : report.results()) {
            if (result.verdict() == Verdict.FAIL || result.verdict() == Verdict.ERROR) {
                terminal.line(
                        Terminal.Colour.RED,
                        result.verdict() + " " + result.rule().id() + " on " + report.target());
                terminal.block(report.explain(result));
                terminal.line("");
            }
        }
    }

    public void summary(TargetReport report) {
        String heading = report.target() + " (" + report.expected() + "): ";
        if (report.problem().isPresent()) {
            terminal.line(Terminal.Colour.RED, report.target() + ": not run");
            return;
        }
        String counts = report.count(Verdict.PASS) + " passed, " + report.count(Verdict.FAIL) + " failed, "
                + report.count(Verdict.UNSUPPORTED) + " unsupported"
                + ifAny(report.count(Verdict.KNOWN), " known") + ifAny(report.count(Verdict.ERROR), " in error");
        Terminal.Colour colour = report.exitCode() == ExitCode.SUCCESS ? Terminal.Colour.GREEN : Terminal.Colour.RED;
        terminal.line(List.of(Terminal.Span.of(Terminal.Colour.BOLD, heading), Terminal.Span.of(colour, counts)));
        report.notes().forEach(note -> terminal.line(Terminal.Colour.YELLOW, "  " + note));
        report.faults().forEach(fault -> terminal.line(Terminal.Colour.RED, "  " + fault));
        if (report.count(Verdict.PASS) == 0) {
            terminal.line(Terminal.Colour.RED, "  No rule passed, so this run is no success.");
        }
    }

    private static String ifAny(int count, String what) {
        return count == 0 ? "" : ", " + count + what;
    }
}
