package dev.beantck.cli.internal;

import dev.beantck.cli.internal.commands.ApproveCommand;
import dev.beantck.cli.internal.commands.BisectCommand;
import dev.beantck.cli.internal.commands.DiffCommand;
import dev.beantck.cli.internal.commands.ExplainCommand;
import dev.beantck.cli.internal.commands.ExploreCommand;
import dev.beantck.cli.internal.commands.ExportCommand;
import dev.beantck.cli.internal.commands.MatrixCommand;
import dev.beantck.cli.internal.commands.RulesCommand;
import dev.beantck.cli.internal.commands.VerifyCommand;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.Spelling;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: it finds the command, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "beantck",
        description = "Checks that a container calls a bean's callbacks the way Spring does.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "A target is reference, spring:VERSION, boot:VERSION, spring-aot:VERSION,",
            "adapter:CLASS, or a bare spring with --classpath.",
            "Exit codes: 0 conforms, 1 a failure or a difference, 2 bad input or an error."
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.ofProcess(), args));
    }

    /** Runs a command line and gives its exit code. */
    public static int run(Terminal terminal, String... args) {
        try {
            return execute(parser(terminal).parseArgs(args), terminal);
        } catch (ParameterException e) {
            terminal.problem(describe(e));
        } catch (InputException | InvalidPathException e) {
            terminal.problem(String.valueOf(e.getMessage()));
        } catch (CancellationException interrupted) {
            terminal.endProgress();
        } catch (Exception | Error e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            terminal.problem("the kit itself failed; please report this:\n" + trace);
        }
        return ExitCode.ERROR;
    }

    private static List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(
                new VerifyCommand(terminal),
                new DiffCommand(terminal),
                new MatrixCommand(terminal),
                new BisectCommand(terminal),
                new RulesCommand(terminal),
                new ExplainCommand(terminal),
                new ExploreCommand(terminal),
                new ExportCommand(terminal),
                new ApproveCommand(terminal));
    }

    private static CommandLine parser(Terminal terminal) {
        CommandLine parser = new CommandLine(new Main());
        parser.getCommandSpec().mixinStandardHelpOptions(true);
        for (Callable<Integer> command : commands(terminal)) {
            CommandSpec spec = CommandSpec.forAnnotatedObject(command).mixinStandardHelpOptions(true);
            spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
            parser.addSubcommand(spec);
        }
        return parser.registerConverter(TargetName.class, TargetName::parse).setExpandAtFiles(false);
    }

    private static int execute(CommandLine.ParseResult parsed, Terminal terminal) throws Exception {
        for (CommandLine level : parsed.asCommandLineList()) {
            if (level.isUsageHelpRequested()) {
                terminal.line(usageOf(level));
                return ExitCode.SUCCESS;
            }
            if (level.isVersionHelpRequested()) {
                terminal.line("beantck " + Main.class.getPackage().getImplementationVersion());
                return ExitCode.SUCCESS;
            }
        }
        if (!parsed.hasSubcommand()) {
            throw new InputException(
                    "name a command\n" + usageOf(parsed.commandSpec().commandLine()));
        }
        Callable<Integer> command =
                parsed.subcommand().commandSpec().commandLine().getCommand();
        return command.call();
    }

    private static String usageOf(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
    }

    private static String describe(ParameterException e) {
        if (e.getCause() instanceof InputException cause) {
            return String.valueOf(cause.getMessage());
        }
        CommandSpec command = e.getCommandLine().getCommandSpec();
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                return Spelling.unknown(
                        "option",
                        word.replaceFirst("=.*", ""),
                        command.optionsMap().keySet());
            }
            if (!command.subcommands().isEmpty()) {
                return Spelling.unknown("command", word, command.subcommands().keySet());
            }
            if (command.positionalParameters().stream()
                    .anyMatch(parameter -> parameter.auxiliaryTypes()[0] == TargetName.class)) {
                // In a list, picocli reports a word that does not convert as merely unmatched.
                try {
                    TargetName.parse(word);
                } catch (InputException noTarget) {
                    return String.valueOf(noTarget.getMessage());
                }
            }
        }
        return e.getMessage() + "; see " + command.qualifiedName() + " --help";
    }
}
