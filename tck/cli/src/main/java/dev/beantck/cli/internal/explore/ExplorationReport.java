package dev.beantck.cli.internal.explore;

import dev.beantck.cli.internal.explore.finding.FindingFiles;
import dev.beantck.cli.internal.explore.finding.Findings;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.util.List;
import java.util.Locale;

/** Tells the user how an exploration goes and what it came to. */
public final class ExplorationReport {
    private final Terminal terminal;
    private final Exploration exploration;
    private final FindingFiles files;
    private final int count;
    private int announced;
    private long tenthsShown;

    public ExplorationReport(Terminal terminal, Exploration exploration, FindingFiles files, int count) {
        this.terminal = terminal;
        this.exploration = exploration;
        this.files = files;
        this.count = count;
    }

    /** Names each finding at once, since the run may be interrupted. A log gets ten lines of progress at most. */
    public void progress() {
        List<Findings.Finding> findings = exploration.findings();
        findings.subList(announced, findings.size())
                .forEach(finding -> terminal.line("Found " + files.pathOf(finding)));
        announced = findings.size();
        int done = exploration.tally().scenarios;
        String state = "%s of %s scenarios, %s".formatted(number(done), number(count), counted(announced, "finding"));
        if (10L * done / count > tenthsShown && done < count) {
            tenthsShown = 10L * done / count;
            terminal.line(state);
        } else {
            terminal.progress(state);
        }
    }

    /** Gives the exit code. */
    public int conclude(int starts, String rerun) {
        terminal.endProgress();
        Tally tally = exploration.tally();
        List<Findings.Finding> findings = exploration.findings();
        for (Findings.Finding finding : findings) {
            terminal.line("");
            terminal.line(
                    Terminal.Colour.BOLD, files.idOf(finding) + " (" + counted(finding.scenarios, "scenario") + ")");
            terminal.block(RuleWriter.write(finding.smallest.scenario()).lines().toList());
            terminal.block(files.diff(finding.smallest));
        }
        terminal.line("");
        terminal.line("%s, %s: %s differ, in %s"
                .formatted(
                        counted(tally.scenarios, "scenario"),
                        counted(starts, "container start"),
                        number(tally.differing),
                        counted(findings.size(), "finding")));
        leftOut(tally.unsupported, "more scenario", "a target lacks something");
        leftOut(tally.aboutSpring, "more scenario", "Spring's own classes would show");
        leftOut(tally.quirks, "more scenario", "a quirk of Spring's could show");
        leftOut(tally.afterFailure, "difference", "a step had failed before");
        if (tally.flaky > 0) {
            terminal.line("Left out, because a rerun went differently: " + counted(tally.flaky, "difference")
                    + ". The first is " + files.flakyPath());
        }
        if (!findings.isEmpty()) {
            terminal.line("Rerun: " + rerun);
        }
        if (tally.faulty > 0) {
            terminal.problem("no verdict on " + counted(tally.faulty, "scenario") + "; on the first, because "
                    + tally.firstFault);
            return ExitCode.ERROR;
        }
        return tally.differing + tally.flaky > 0 ? ExitCode.FAILURE : ExitCode.SUCCESS;
    }

    private void leftOut(int number, String thing, String reason) {
        if (number > 0) {
            terminal.line("Left out, because " + reason + ": " + counted(number, thing));
        }
    }

    private static String counted(int number, String thing) {
        return number(number) + " " + thing + (number == 1 ? "" : "s");
    }

    private static String number(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
