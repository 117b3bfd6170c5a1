package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.export.Reproducer;
import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.options.RuleSources;
import dev.beantck.cli.internal.options.TargetOptions;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.cli.internal.worker.Session;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.SpringTerms;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a rule or a finding as a Maven project that prints its trace.")
public final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "RULE", description = "A rule's id, or the path of its file.")
    private String ruleName = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TARGET",
            description = "spring:VERSION or reference (default: the newest pinned Spring).")
    private TargetName name = TargetName.pinnedFor(Profile.newest());

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty folder (default: one named after the rule).")
    private @Nullable Path out;

    @Mixin
    private RuleSources sources = new RuleSources();

    @Mixin
    private TargetOptions options = new TargetOptions();

    public ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (!name.isStockSpring() && name.kind() != TargetName.Kind.REFERENCE) {
            throw new InputException("cannot export for " + name + "; name spring:VERSION or reference");
        }
        Rule rule = rule();
        Path folder = out == null ? Path.of(rule.id().replaceFirst(".*/", "")) : out;
        requireEmpty(folder);
        try (Targets targets = options.targetsFor(List.of(name))) {
            Target target = targets.resolve(name);
            new Reproducer(rule, target)
                    .files(traceOf(rule, target))
                    .forEach((path, text) -> TextFiles.write(folder.resolve(path), text));
        }
        terminal.line("Wrote " + folder + ". Run 'mvn -q' in it to print the trace.");
        return ExitCode.SUCCESS;
    }

    private Rule rule() {
        Matcher file = Pattern.compile("(?i)(?:.*/)?([^/]+)\\.ya?ml").matcher(ruleName);
        return file.matches()
                ? new RuleFile(file.group(1), Path.of(ruleName)).read()
                : sources.all().file(RuleOptions.composed(ruleName)).read();
    }

    /** A container that dies is worth a bug report too, so that is no reason to refuse. */
    private Trace traceOf(Rule rule, Target target) {
        try (Session session = new Session(target, options.workers())) {
            Outcome outcome = session.run(List.of(rule.scenario())).get(0);
            if (outcome instanceof Outcome.Unsupported unsupported) {
                throw new InputException("cannot export %s for %s, which lacks %s"
                        .formatted(rule.id(), name, SpringTerms.ofMissing(unsupported.missing())));
            }
            if (outcome instanceof Outcome.Broken broken) {
                throw new InputException("cannot export " + rule.id() + ", because " + broken.message());
            }
            if (outcome instanceof Outcome.Died died) {
                terminal.problem(Reproducer.TRACE + " is incomplete, because the container " + died.cause());
                return died.traceSoFar();
            }
            return ((Outcome.Traced) outcome).trace();
        }
    }

    private static void requireEmpty(Path folder) {
        String[] content = folder.toFile().list();
        if (Files.exists(folder) && (content == null || content.length > 0)) {
            throw new InputException(folder + " is in the way; name a new or empty folder with --out");
        }
    }
}
