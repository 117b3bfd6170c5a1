package dev.beantck.cli.internal.options;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose rules. */
public final class RuleOptions {
    @Mixin
    private RuleSources sources = new RuleSources();

    @Option(
            names = "--rule",
            paramLabel = "GLOB",
            description = "Only rules whose id matches, as in 'cycles/*'. Repeatable.")
    private List<String> globs = new ArrayList<>();

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            description =
                    "'essential' for the rules that matter most, 'ordinary' for all but Spring's quirks, 'documented' for only what Spring promises, or 'full' (the default).")
    private String level = "full";

    @Option(names = "--shard", paramLabel = "I/N", description = "Only the I-th of N parts of the rules.")
    private @Nullable String shard;

    public RuleSources sources() {
        return sources;
    }

    public boolean hasGlobs() {
        return !globs.isEmpty();
    }

    public Level level() {
        if (!Words.all(Level.class).contains(level)) {
            throw new InputException(Spelling.unknown("level", level, Words.all(Level.class)));
        }
        return Words.constant(Level.class, level);
    }

    /** The chosen rules, sorted by id; never none. */
    public List<ParsedRule> select() {
        return selectFrom(sources.all());
    }

    public List<ParsedRule> selectFrom(Catalogue catalogue) {
        Level chosen = level();
        List<RuleFile> files = catalogue
                .matching(globs.stream().map(RuleOptions::composed).toList())
                .files();
        List<ParsedRule> entries = new ParsedRules(Cache.ofUser())
                .read(files).stream()
                        .filter(entry -> chosen.covers(entry.rule()))
                        .toList();
        if (entries.isEmpty()) {
            throw new InputException("none of these rules is " + level + "; leave out --level " + level);
        }
        return shard == null ? entries : Shard.parse(shard).of(entries);
    }

    /** The options that run just this rule in the same way. */
    public List<String> wordsFor(Rule rule) {
        List<String> words = new ArrayList<>(sources.words());
        if (level() != Level.FULL) {
            words.addAll(List.of("--level", level));
        }
        words.addAll(List.of("--rule", rule.id()));
        return words;
    }

    /** Ids are composed Unicode, whatever a shell passes. */
    public static String composed(String glob) {
        return Normalizer.normalize(glob, Normalizer.Form.NFC);
    }
}
