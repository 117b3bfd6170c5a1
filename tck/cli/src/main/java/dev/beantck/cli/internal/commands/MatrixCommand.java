package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.report.TextReport;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.fixtures.internal.catalogue.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "matrix", description = "Show the verdict of each rule on each target.")
public final class MatrixCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "TARGET", description = "Default: every pinned Spring line, and reference.")
    private List<TargetName> names = new ArrayList<>();

    @Mixin
    private Verification verification = new Verification();

    public MatrixCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<TargetName> defaults = Stream.concat(
                        Stream.of(Profile.values()).map(TargetName::pinnedFor), Stream.of(TargetName.REFERENCE))
                .toList();
        return verification.run(names.isEmpty() ? defaults : names, terminal, reports -> {
            TextReport text = new TextReport(terminal);
            text.grid(reports);
            reports.forEach(text::failures);
            reports.forEach(text::summary);
        });
    }
}
