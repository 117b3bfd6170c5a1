package dev.beantck.cli.internal.options;

import dev.beantck.cli.internal.report.Shell;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say where rules are. */
public final class RuleSources {
    @Option(names = "--rules", paramLabel = "DIR", description = "Add the rules in this folder. Repeatable.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--no-built-in", description = "Leave out the kit's own rules.")
    private boolean withoutBuiltIn;

    public Catalogue all() {
        if (withoutBuiltIn && folders.isEmpty()) {
            throw new InputException("--no-built-in leaves no rules; add yours with --rules DIR");
        }
        return withoutBuiltIn ? own() : builtIn().plus(own());
    }

    /** Those of {@code --rules}. */
    public Catalogue own() {
        return folders.stream().map(Catalogue::in).reduce(new Catalogue(List.of()), Catalogue::plus);
    }

    /** These options, for a command that repeats this one. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        folders.forEach(folder -> words.addAll(List.of("--rules", folder.toString())));
        if (withoutBuiltIn) {
            words.add("--no-built-in");
        }
        return words;
    }

    /** The command that approves the rule. */
    public String approve(Rule rule) {
        return Shell.beantck(List.of("approve"), words(), List.of("--rule", rule.id()));
    }

    /** In a checkout the launcher names the folder, so that an edited rule needs no build. */
    private static Catalogue builtIn() {
        String folder = System.getProperty("beantck.rules", "");
        return folder.isEmpty() ? Catalogue.builtIn() : Catalogue.in(Path.of(folder));
    }
}
