package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.options.RuleSources;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.fixtures.internal.catalogue.ApprovedTraces;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Show a rule, its approved trace, and how older Spring lines differ.")
public final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "RULE", description = "A rule's id.")
    private String id = "";

    @Option(names = "--profile", paramLabel = "LINE", description = "Show only the trace of this Spring line.")
    private @Nullable String line;

    @Mixin
    private RuleSources sources = new RuleSources();

    public ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<Profile> chosen = Optional.ofNullable(line).map(Profile::named);
        RuleFile file = sources.all().file(RuleOptions.composed(id));
        Rule rule = file.read();
        ApprovedTraces approved = file.approved();
        terminal.line(Terminal.Colour.BOLD, rule.id());
        terminal.block(Explanation.about(rule));
        section("Scenario", RuleWriter.write(rule.scenario()).lines().toList());
        if (approved.stored().isEmpty()) {

            section("No approved trace", List.of("Record one from Spring with: " + sources.approve(rule)));
        } else {
            traces(approved, chosen);
        }
        return ExitCode.SUCCESS;
    }

    private void traces(ApprovedTraces approved, Optional<Profile> chosen) {
        Profile newer = approved.storedUnder(chosen.orElse(Profile.newest())).orElseThrow();
        section(
                "Approved trace for Spring " + linesUnder(newer, approved),
                approved.of(newer).orElseThrow().lines());
        if (chosen.isEmpty()) {
            for (Profile older : approved.stored().headMap(newer, false).descendingKeySet()) {
                section(
                        "Spring " + linesUnder(older, approved) + " differs",
                        Explanation.diff(
                                linesUnder(newer, approved), approved.of(newer).orElseThrow(),
                                linesUnder(older, approved), approved.of(older).orElseThrow()));
                newer = older;
            }
        }
    }

    private static String linesUnder(Profile stored, ApprovedTraces approved) {
        List<String> lines = Stream.of(Profile.values())
                .filter(profile -> approved.storedUnder(profile).orElseThrow() == stored)
                .map(Profile::line)
                .toList();
        return lines.size() == 1 ? lines.get(0) : lines.get(0) + " to " + lines.get(lines.size() - 1);
    }

    private void section(String heading, List<String> lines) {
        terminal.line("");
        terminal.line(Terminal.Colour.BOLD, heading);
        terminal.block(lines);
    }
}
