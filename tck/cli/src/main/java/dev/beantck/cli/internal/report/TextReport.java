package dev.beantck.cli.internal.report;

import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.FailureGroup;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Summary;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The results of {@code verify} and {@code matrix}, for people. */
public record TextReport(Terminal terminal) {

    public void failures(TargetReport report) {
        if (report.problem().isPresent()) {
            terminal.problem(report.problem().get());
            return;
        }
        List<FailureGroup> groups = FailureGroup.of(report.results());
        for (FailureGroup group : groups) {
            if (groups.size() > 1 || group.results().size() > 1) {
                terminal.line(Terminal.Colour.BOLD, "== " + group.heading());
            }
            for (Result result : group.results()) {
                explain(
                        result.verdict() + " " + result.rule().id() + " on " + report.target(),
                        result.equals(group.results().get(0))
                                ? report.explain(result)
                                : Explanation.brief(result, report.rerun().apply(result.rule())));
            }
        }
    }

    public void explain(String heading, List<String> lines) {
        terminal.line(Terminal.Colour.RED, heading);
        terminal.block(lines);
        terminal.line("");
    }

    /** A row for each rule and a column for each target. */
    public void grid(List<TargetReport> reports) {
        List<String> headings = reports.stream()
                .map(report -> report.target().replaceFirst("^spring:", ""))
                .toList();
        terminal.line(
                Terminal.Colour.BOLD,
                headings.stream().map(text -> cell(text, text)).collect(Collectors.joining()) + "rule");
        for (int row = 0; row < reports.get(0).results().size(); row++) {
            List<Terminal.Span> spans = new ArrayList<>();
            for (int column = 0; column < reports.size(); column++) {
                Verdict verdict = reports.get(column).results().get(row).verdict();
                String word = verdict == Verdict.UNSUPPORTED ? "-" : Words.of(verdict);
                spans.add(Terminal.Span.of(colourOf(verdict), cell(word, headings.get(column))));
            }
            spans.add(
                    Terminal.Span.plain(reports.get(0).results().get(row).rule().id()));
            terminal.line(spans);
        }
        terminal.line("");
    }

    public void summary(TargetReport report) {
        if (report.problem().isPresent()) {
            terminal.line(Terminal.Colour.RED, report.target() + ": not run");
            return;
        }
        Summary summary = new Summary(report.results());
        totals(report, report.target() + " (" + report.expected() + "): ", summary.totals());
        terminal.block(summary.coverage());
        if (report.target().startsWith("adapter:")) {
            terminal.block(summary.advice());
        }
        remarks(report);
        if (report.count(Verdict.PASS) == 0) {
            terminal.line(Terminal.Colour.RED, "  No rule passed, so this run is no success.");
        }
    }

    public void totals(TargetReport report, String heading, String totals) {
        Terminal.Colour colour = report.exitCode() == ExitCode.SUCCESS ? Terminal.Colour.GREEN : Terminal.Colour.RED;
        terminal.line(List.of(Terminal.Span.of(Terminal.Colour.BOLD, heading), Terminal.Span.of(colour, totals)));
    }

    public void remarks(TargetReport report) {
        report.notes().forEach(note -> terminal.line(Terminal.Colour.YELLOW, "  " + note));
        report.faults().forEach(fault -> terminal.line(Terminal.Colour.RED, "  " + fault));
    }

    private static String cell(String text, String heading) {
        return text + " ".repeat(Math.max(heading.length(), "known".length()) + 1 - text.length());
    }

    private static Terminal.Colour colourOf(Verdict verdict) {
        return switch (verdict) {
            case PASS -> Terminal.Colour.GREEN;
            case FAIL, ERROR -> Terminal.Colour.RED;
            case UNSUPPORTED, KNOWN -> Terminal.Colour.YELLOW;
        };
    }
}
