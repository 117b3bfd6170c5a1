package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.options.ParsedRule;
import dev.beantck.cli.internal.options.RuleOptions;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.JsonReport;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "rules", description = "List the rules, each with its basis, rank and statement.")
public final class RulesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(names = "--json", paramLabel = "FILE", description = "Write the list as JSON.")
    private @Nullable Path file;

    public RulesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Rule> chosen = rules.select().stream().map(ParsedRule::rule).toList();
        for (Rule rule : chosen) {
            String statement = rule.statement().lines().collect(Collectors.joining(" "));
            terminal.line(List.of(
                    Terminal.Span.of(Terminal.Colour.BOLD, rule.id()),
                    Terminal.Span.plain("  (" + Explanation.kindOf(rule) + ")  " + statement)));
        }
        if (file != null) {
            TextFiles.write(file, json(chosen));
        }
        return ExitCode.SUCCESS;
    }

    private static String json(List<Rule> chosen) {
        return JsonReport.document(json -> {
            json.writeArrayFieldStart("rules");
            for (Rule rule : chosen) {
                json.writeStartObject();
                json.writeStringField("rule", rule.id());
                json.writeStringField("statement", rule.statement());
                json.writeStringField("basis", Words.of(rule.basis()));
                json.writeStringField("rank", Words.of(rule.rank()));
                json.writeStringField("source", rule.source());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
