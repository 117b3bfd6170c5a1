package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.options.ParsedRule;
import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.options.TargetOptions;
import dev.beantck.cli.internal.report.Difference;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.Shell;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.runs.TargetRun;
import dev.beantck.cli.internal.runs.TargetRuns;
import dev.beantck.cli.internal.targets.Release;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bisect", description = "Find the release at which each differing rule changed.")
public final class BisectCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Map<Release, String> skipped = new TreeMap<>();

    @Parameters(arity = "2", paramLabel = "spring:VERSION", description = "The two ends.")
    private List<TargetName> names = new ArrayList<>();

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Mixin
    private TargetOptions options = new TargetOptions();

    @Option(names = "--json", paramLabel = "FILE", description = "Write the changes as JSON.")
    private @Nullable Path file;

    public BisectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!names.stream().allMatch(TargetName::isStockSpring)) {
            throw new InputException("bisect takes two releases of Spring, as in spring:6.2.0 spring:6.2.19");
        }
        List<Release> ends = names.stream()
                .map(name -> name.release().orElseThrow())
                .sorted()
                .toList();
        List<Rule> chosen = rules.select().stream().map(ParsedRule::rule).toList();
        try (Targets targets = options.targetsFor(names)) {
            List<TargetRun> runs =
                    run(ends, chosen, targets).stream().map(TargetRun::orThrow).toList();
            runs.forEach(run -> run.remarks().forEach(remark -> terminal.line(Terminal.Colour.YELLOW, remark.text())));
            return bisect(runs.get(0), runs.get(1), chosen, targets);
        }
    }

    private int bisect(TargetRun older, TargetRun newer, List<Rule> chosen, Targets targets) {
        List<Rule> differing = differing(older, newer, chosen);
        Bisection.Point from = point(older, chosen);
        Bisection.Point to = point(newer, chosen);
        List<Release> between = differing.isEmpty() ? List.of() : between(from.release(), to.release(), targets);
        boolean complete = older.warnings().isEmpty() && newer.warnings().isEmpty();
        List<Bisection.Change> changes = Bisection.search(
                from, to, between, differing, rules.level(), attempt -> attempt(attempt, complete, targets));
        BisectReport report = new BisectReport(changes, between, skipped);
        report.show(terminal, this::rerun);
        terminal.line(
                Terminal.Colour.BOLD,
                older.name() + " against " + newer.name() + ": " + differing.size() + " of " + chosen.size()
                        + " rules differ");
        if (file != null) {
            TextFiles.write(file, report.json());
        }
        return differing.isEmpty() ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }

    private String rerun(Bisection.Change change) {
        List<String> command = List.of("diff", "spring:" + change.before(), "spring:" + change.after());
        return Shell.beantck(command, options.wordsFor(names), rules.wordsFor(change.rule()));
    }

    private List<Rule> differing(TargetRun older, TargetRun newer, List<Rule> chosen) {
        List<Rule> differing = new ArrayList<>();
        boolean compared = false;
        for (int i = 0; i < chosen.size(); i++) {
            Difference difference = Difference.between(older.side(i), newer.side(i), rules.level());
            String about = chosen.get(i).id() + ": " + difference.reason();
            compared |= difference.traces().isPresent();
            switch (difference.kind()) {
                case DIFFERENT -> differing.add(chosen.get(i));
                case BROKEN, BOTH_DIED -> throw new InputException("cannot bisect " + about);
                case ONE_UNSUPPORTED -> terminal.line(Terminal.Colour.YELLOW, "Not compared: " + about);
                case SAME, BOTH_UNSUPPORTED -> {}
            }
        }
        if (!compared) {
            throw new InputException("no rule ran on both releases, so nothing was compared");
        }
        return differing;
    }

    /** Milestones and snapshots are left out, unless they are an end. */
    private static List<Release> between(Release older, Release newer, Targets targets) {
        return targets.springReleases().stream()
                .filter(release ->
                        release.qualifier().isEmpty() && release.compareTo(older) > 0 && release.compareTo(newer) < 0)
                .toList();
    }

    /** A release that lacks a library which the ends have would look like a change, so it is skipped. */
    private Map<Rule, Outcome> attempt(Bisection.Attempt attempt, boolean endsAreComplete, Targets targets) {
        TargetRun run =
                run(List.of(attempt.release()), attempt.rules(), targets).get(0);
        if (endsAreComplete && !run.warnings().isEmpty()) {
            run = TargetRun.impossible(
                    run.name(), attempt.rules().size(), run.warnings().get(0));
        }
        for (Outcome outcome : run.outcomes()) {
            if (outcome instanceof Outcome.Broken broken) {
                skipped.putIfAbsent(attempt.release(), broken.message());
            }
        }
        return point(run, attempt.rules()).outcomes();
    }

    private List<TargetRun> run(List<Release> releases, List<Rule> chosen, Targets targets) {
        try (TargetRuns runs =
                new TargetRuns(releases.stream().map(TargetName::of).toList(), targets, options.workers(), terminal)) {
            return runs.runAll(chosen.stream().map(Rule::scenario).toList());
        }
    }

    private static Bisection.Point point(TargetRun run, List<Rule> chosen) {
        Map<Rule, Outcome> outcomes = new HashMap<>();
        for (int i = 0; i < chosen.size(); i++) {
            outcomes.put(chosen.get(i), run.outcomes().get(i));
        }
        return new Bisection.Point(run.name().release().orElseThrow(), outcomes);
    }
}
