package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.options.ParsedRule;
import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.options.TargetOptions;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.runs.TargetRun;
import dev.beantck.cli.internal.runs.TargetRuns;
import dev.beantck.cli.internal.targets.Release;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.catalogue.ApprovedTraces;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.text.InputException;
import java.nio.file.FileSystems;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "approve",
        description = {
            "Record approved traces from the pinned Spring releases.",
            "It shows what changes, and writes only the rules that --rule, --rules or --all asks for."
        })
public final class ApproveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "TARGET", description = "Pinned releases, as in spring:6.2. Default: all of them.")
    private List<TargetName> names = new ArrayList<>();

    @Option(names = "--profile", paramLabel = "LINE", description = "The same as naming this line's pinned release.")
    private List<String> lines = new ArrayList<>();

    @Option(names = "--all", description = "Write every rule.")
    private boolean all;

    @Option(names = "--dry-run", description = "Write nothing.")
    private boolean dryRun;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Mixin
    private TargetOptions options = new TargetOptions();

    public ApproveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalogue catalogue = rules.sources().all();
        Catalogue own = rules.sources().own();
        boolean onlyOwn = !all && !rules.hasGlobs() && !own.files().isEmpty();
        boolean writes = !dryRun && (all || rules.hasGlobs() || onlyOwn);
        List<Approval> approvals = record(rules.selectFrom(onlyOwn ? own : catalogue));
        List<Approval> changed = approvals.stream().filter(Approval::changes).toList();
        changed.forEach(this::show);
        if (writes) {
            changed.forEach(ApproveCommand::requireWritable);
            changed.forEach(approval -> approval.entry().file().store(approval.after()));
        }
        int refused = 0;
        for (Approval approval : approvals) {
            approval.refusals()
                    .forEach(why -> terminal.problem(approval.entry().rule().id() + " is not approved: " + why));
            refused += approval.refusals().isEmpty() ? 0 : 1;
        }
        terminal.line(changed.size() + (writes ? " written, " : " would change, ")
                + (approvals.size() - changed.size() - refused) + " unchanged, " + refused + " refused");
        if (!writes && !dryRun && !changed.isEmpty()) {
            terminal.line("Nothing was written. Say what to approve with --rule GLOB, or --all.");
        }
        return refused > 0 ? ExitCode.ERROR : writes || changed.isEmpty() ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }

    private List<Approval> record(List<ParsedRule> entries) {
        List<Profile> profiles = profiles();
        List<TargetName> pinned = profiles.stream().map(TargetName::pinnedFor).toList();
        List<ApprovedTraces> before =
                entries.stream().map(entry -> entry.file().approved()).toList();
        List<List<Scenario>> forms =
                ParsedRule.scenarios(entries).stream().map(Forms::of).toList();
        List<TargetRun> finished;
        try (Targets targets = options.targetsFor(pinned);
                TargetRuns runs = new TargetRuns(pinned, targets, options.workers(), terminal)) {
            finished = runs.runAll(forms.stream().flatMap(List::stream).toList());
        }
        for (TargetRun run : finished) {
            if (!run.orThrow().warnings().isEmpty()) {
                throw new InputException("cannot approve from " + run.name() + ": "
                        + run.warnings().get(0));
            }
        }
        List<Approval> approvals = new ArrayList<>();
        int from = 0;
        for (int rule = 0; rule < entries.size(); rule++) {
            int to = from + forms.get(rule).size();
            Map<Profile, Outcome> outcomes = new EnumMap<>(Profile.class);
            for (int line = 0; line < profiles.size(); line++) {
                List<Outcome> ofForms = finished.get(line).outcomes().subList(from, to);
                outcomes.put(profiles.get(line), Approval.agreed(forms.get(rule), ofForms));
            }
            approvals.add(Approval.of(entries.get(rule), before.get(rule), outcomes));
            from = to;
        }
        return approvals;
    }

    private List<Profile> profiles() {
        Set<Profile> profiles = EnumSet.noneOf(Profile.class);
        lines.forEach(line -> profiles.add(Profile.named(line)));
        for (TargetName name : names) {
            Profile profile = name.release().map(Release::profile).orElse(Profile.newest());
            if (!name.isStockSpring() || !name.release().orElseThrow().equals(Release.pinnedFor(profile))) {
                throw new InputException("traces are approved only from a pinned release of stock Spring, such as "
                        + TargetName.pinnedFor(profile) + ", not from " + name);
            }
            profiles.add(profile);
        }
        return profiles.isEmpty() ? List.of(Profile.values()) : List.copyOf(profiles);
    }

    private void show(Approval approval) {
        Rule rule = approval.entry().rule();
        terminal.line(Terminal.Colour.BOLD, (approval.before().stored().isEmpty() ? "NEW " : "CHANGED ") + rule.id());
        terminal.block(rule.statement().lines().toList());
        terminal.block(approval.diffs());
        terminal.line("");
    }

    private static void requireWritable(Approval approval) {
        RuleFile file = approval.entry().file();
        if (!file.path().getFileSystem().equals(FileSystems.getDefault())) {
            throw new InputException(file.id() + " is built in; its traces can be approved only in a checkout");
        }
    }
}
