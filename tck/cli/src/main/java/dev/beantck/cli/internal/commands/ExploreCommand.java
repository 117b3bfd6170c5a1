package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.explore.Exploration;
import dev.beantck.cli.internal.explore.ExplorationReport;
import dev.beantck.cli.internal.explore.compare.TargetPair;
import dev.beantck.cli.internal.explore.compare.WorkerSide;
import dev.beantck.cli.internal.explore.finding.FindingFiles;
import dev.beantck.cli.internal.explore.generate.Generator;
import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.options.RuleSources;
import dev.beantck.cli.internal.options.TargetOptions;
import dev.beantck.cli.internal.report.Shell;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.cli.internal.worker.Session;
import dev.beantck.cli.internal.worker.WorkerSettings;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explore",
        description = "Run generated scenarios on two targets, and shrink what differs to rule files.")
public final class ExploreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "2", paramLabel = "TARGET", description = "The two targets.")
    private List<TargetName> names = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same findings (default: 1).")
    private long seed = 1;

    @Option(names = "--count", paramLabel = "N", description = "How many scenarios to run (default: 3000).")
    private int count = 3000;

    @Option(names = "--out", paramLabel = "DIR", description = "Where findings go (default: findings).")
    private Path out = Path.of("findings");

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            description = "'ordinary' for what an application might have, or 'full' (the default).")
    private String level = "full";

    @Option(names = "--mutate", description = "Make every other scenario a variation of a rule.")
    private boolean mutate;

    @Option(names = "--rule", paramLabel = "GLOB", description = "Vary only the rules whose id matches. Repeatable.")
    private List<String> globs = new ArrayList<>();

    @Mixin
    private RuleSources sources = new RuleSources();

    @Mixin
    private TargetOptions options = new TargetOptions();

    public ExploreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (count < 1) {
            throw new InputException("--count takes a number of scenarios, from 1 up");
        }
        Level chosen = level();
        List<Scenario> originals = originals(chosen);
        WorkerSettings settings = options.workers().withoutCache();
        try (Targets targets = options.targetsFor(names);
                Session left = new Session(targets.resolve(names.get(0)), settings);
                Session right = new Session(targets.resolve(names.get(1)), settings)) {
            Stream.concat(left.warnings().stream(), right.warnings().stream())
                    .distinct()
                    .forEach(terminal::problem);
            TargetPair pair = new TargetPair(new WorkerSide(left), new WorkerSide(right));
            FindingFiles files = new FindingFiles(out, pair, seed, chosen);
            files.requireWritable();
            Exploration exploration = new Exploration(pair, chosen, files);
            ExplorationReport report = new ExplorationReport(terminal, exploration, files, count);
            exploration.run(seed, count, originals, report::progress);
            return report.conclude(left.starts() + right.starts(), rerun());
        }
    }

    private Level level() {
        if (!List.of("ordinary", "full").contains(level)) {
            throw new InputException("explore takes --level ordinary or full, not '" + level + "'");
        }
        return Words.constant(Level.class, level);
    }

    private List<Scenario> originals(Level chosen) {
        if (!mutate && globs.isEmpty() && sources.words().isEmpty()) {
            return List.of();
        }
        List<String> wanted = globs.stream().map(RuleOptions::composed).toList();
        List<Scenario> originals = sources.all().matching(wanted).files().stream()
                .map(RuleFile::read)
                .filter(chosen::covers)
                .map(rule -> Forms.plain(rule.scenario()))
                .filter(Generator::canVary)
                .toList();
        if (originals.isEmpty()) {
            throw new InputException(
                    "none of these rules can be varied: each depends on time, threads or the order of reflection"
                            + (chosen == Level.FULL ? "" : ", or is a quirk"));
        }
        return originals;
    }

    private String rerun() {
        List<String> command =
                List.of("verify", names.get(0).toString(), names.get(1).toString());
        return Shell.beantck(command, options.wordsFor(names), List.of("--no-built-in", "--rules", out.toString()));
    }
}
