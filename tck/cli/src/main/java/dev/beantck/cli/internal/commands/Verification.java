package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.options.ParsedRule;
import dev.beantck.cli.internal.options.ReportOptions;
import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.options.TargetOptions;
import dev.beantck.cli.internal.report.Shell;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.runs.TargetRun;
import dev.beantck.cli.internal.runs.TargetRuns;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.core.internal.known.KnownFailures;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.fixtures.internal.catalogue.ApprovedTraces;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Holds targets against the approved traces: the options and the work that {@code verify} and {@code matrix} share. */
final class Verification {
    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(names = "--profile", paramLabel = "LINE", description = "Judge by this Spring line, as in 6.2.")
    private @Nullable String line;

    @Mixin
    private KnownFailureOptions excuses = new KnownFailureOptions();

    @Mixin
    private TargetOptions options = new TargetOptions();

    @Mixin
    private ReportOptions files = new ReportOptions();

    /** Runs, shows the reports, writes the files, and gives the exit code. */
    int run(List<TargetName> names, Terminal terminal, Consumer<List<TargetReport>> show) {
        Optional<Profile> profile = Optional.ofNullable(line).map(Profile::named);
        Catalogue catalogue = rules.sources().all();
        KnownFailures known = excuses.read(names.size(), catalogue);
        List<TargetReport> reports;
        try (Targets targets = options.targetsFor(names);
                TargetRuns runs = new TargetRuns(names, targets, options.workers(), terminal)) {
            List<ParsedRule> entries = rules.selectFrom(catalogue);
            runs.start(ParsedRule.scenarios(entries));
            List<ApprovedTraces> approved =
                    entries.stream().map(entry -> entry.file().approved()).toList();
            reports = runs.finish(run -> excuses.apply(
                    known,
                    shippedWith(run.name(), profile, catalogue),
                    judge(run, entries, approved, profile),
                    rules.level()));
        }
        show.accept(reports);
        files.write(reports);
        return reports.stream().mapToInt(TargetReport::exitCode).max().orElseThrow();
    }

    /** The reference container's own file is about the newest profile. */
    private KnownFailures shippedWith(TargetName name, Optional<Profile> profile, Catalogue catalogue) {
        boolean applies = name.equals(TargetName.REFERENCE) && profile.orElse(Profile.newest()) == Profile.newest();

        return applies ? excuses.ofReference(catalogue) : KnownFailures.NONE;
    }

    private TargetReport judge(
            TargetRun run, List<ParsedRule> entries, List<ApprovedTraces> approved, Optional<Profile> chosen) {
        Profile profile = chosen.or(() -> run.target().map(Target::profile)).orElse(Profile.newest());
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Rule rule = entries.get(i).rule();
            Optional<Trace> trace = approved.get(i).of(profile);
            Result judged = Judge.judge(rule, trace, run.outcomes().get(i), rules.level());
            results.add(
                    trace.isEmpty() && run.problem().isEmpty()
                            ? unapproved(rule)
                            : run.selfCheck().apply(judged));
        }
        List<TargetReport.Remark> remarks = new ArrayList<>(run.remarks());
        run.target()
                .flatMap(Target::spring)
                .filter(spring -> chosen.isEmpty() && !spring.line().equals(profile.line()))
                .ifPresent(spring -> remarks.add(TargetReport.Remark.note("The kit has no profile for Spring "
                        + spring.line() + ", so the newest one before it, " + profile.line() + ", judges it.")));
        return new TargetReport(
                run.name().toString(),
                "profile " + profile.line(),
                run.starts(),
                results,
                run.problem(),
                remarks,
                rule -> rerun(run.name(), rule));
    }

    private Result unapproved(Rule rule) {
        String reason = "The rule has no approved trace. Record one from Spring with: "
                + rules.sources().approve(rule);
        return Judge.error(rule, reason);
    }

    private String rerun(TargetName name, Rule rule) {
        return Shell.beantck(
                List.of("verify", name.toString()),
                line == null ? List.of() : List.of("--profile", line),
                options.wordsFor(List.of(name)),
                excuses.words(),
                rules.wordsFor(rule));
    }
}
