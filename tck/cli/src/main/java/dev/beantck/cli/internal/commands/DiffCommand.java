package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.options.ParsedRule;
import dev.beantck.cli.internal.options.ReportOptions;
import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.options.TargetOptions;
import dev.beantck.cli.internal.report.Difference;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.Shell;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.report.TextReport;
import dev.beantck.cli.internal.runs.TargetRun;
import dev.beantck.cli.internal.runs.TargetRuns;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Run the rules on two targets, against each other.")
public final class DiffCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "2", paramLabel = "TARGET", description = "The old target and the new one.")
    private List<TargetName> names = new ArrayList<>();

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Mixin
    private TargetOptions options = new TargetOptions();

    @Mixin
    private ReportOptions files = new ReportOptions();

    public DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<ParsedRule> entries;
        List<TargetRun> both;
        try (Targets targets = options.targetsFor(names);
                TargetRuns runs = new TargetRuns(names, targets, options.workers(), terminal)) {
            entries = rules.select();
            both = runs.runAll(ParsedRule.scenarios(entries));
        }
        TargetRun a = both.get(0).orThrow();
        TargetRun b = both.get(1).orThrow();
        List<Difference> differences = new ArrayList<>();
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            differences.add(Difference.between(a.side(i), b.side(i), rules.level()));
            Outcome.Remarks remarks =
                    b.outcomes().get(i) instanceof Outcome.Traced traced ? traced.remarks() : Outcome.Remarks.NONE;
            results.add(differences.get(i).about(entries.get(i).rule()).with(remarks));
        }
        TargetReport report = report(a, b, results);
        show(report, differences);
        files.write(List.of(report));
        return report.exitCode();
    }

    private TargetReport report(TargetRun a, TargetRun b, List<Result> results) {
        Set<TargetReport.Remark> remarks = new LinkedHashSet<>(a.remarks());
        remarks.addAll(b.remarks());
        if (results.stream().allMatch(result -> result.comparison().isEmpty())) {
            remarks.add(
                    new TargetReport.Remark("No rule ran on both targets, so nothing was compared.", ExitCode.ERROR));
        }
        List<String> command = List.of("diff", a.name().toString(), b.name().toString());
        return new TargetReport(
                b.name().toString(),
                a.name().toString(),
                b.starts(),
                results,
                Optional.empty(),
                List.copyOf(remarks),
                rule -> Shell.beantck(command, options.wordsFor(names), rules.wordsFor(rule)));
    }

    private void show(TargetReport report, List<Difference> differences) {
        TextReport text = new TextReport(terminal);
        List<String> oneSided = new ArrayList<>();
        List<Integer> byRank = IntStream.range(0, differences.size())
                .boxed()
                .sorted(Comparator.comparing(i -> report.results().get(i).rule().rank()))
                .toList();
        for (int i : byRank) {
            Result result = report.results().get(i);
            switch (differences.get(i).kind()) {
                case DIFFERENT -> text.explain("DIFFERS " + result.rule().id(), report.explain(result));
                case BOTH_DIED, BROKEN ->
                    text.explain(result.verdict() + " " + result.rule().id(), report.explain(result));
                case ONE_UNSUPPORTED -> oneSided.add(result.rule().id() + ": " + result.reason());
                case SAME, BOTH_UNSUPPORTED -> {}
            }
        }
        if (!oneSided.isEmpty()) {
            terminal.line(Terminal.Colour.YELLOW, "Not compared, because only one target supports them:");
            terminal.block(oneSided);
            terminal.line("");
        }
        text.totals(
                report,
                report.expected() + " against " + report.target() + ": ",
                report.count(Verdict.PASS) + " same, " + report.count(Verdict.FAIL) + " different, " + oneSided.size()
                        + " supported by one, " + (report.count(Verdict.UNSUPPORTED) - oneSided.size()) + " by neither"
                        + (report.count(Verdict.ERROR) == 0 ? "" : ", " + report.count(Verdict.ERROR) + " in error"));
        text.remarks(report);
    }
}
