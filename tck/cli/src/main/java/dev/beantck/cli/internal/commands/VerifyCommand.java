package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.report.TextReport;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.fixtures.internal.catalogue.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Run the rules on targets, against the approved traces.")
public final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "TARGET", description = "Default: the newest pinned Spring, and reference.")
    private List<TargetName> names = new ArrayList<>();

    @Mixin
    private Verification verification = new Verification();

    public VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<TargetName> defaults = List.of(TargetName.pinnedFor(Profile.newest()), TargetName.REFERENCE);
        return verification.run(names.isEmpty() ? defaults : names, terminal, reports -> {
            TextReport text = new TextReport(terminal);
            reports.forEach(text::failures);
            reports.forEach(text::summary);
        });
    }
}
