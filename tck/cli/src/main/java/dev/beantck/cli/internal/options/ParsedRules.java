package dev.beantck.cli.internal.options;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.protocol.Codec;
import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.core.internal.source.Fingerprint;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads rule files, and skips the parsing if this build of the kit has read the very same texts before. */
record ParsedRules(Cache cache) {
    /** Public for the codec. */
    public record Stored(List<Rule> rules) {}

    private static final String KIND = "parsed-rules";

    /** Fewer are parsed in no time. */
    private static final int WORTH_KEEPING = 50;

    List<ParsedRule> read(List<RuleFile> files) {
        List<Path> readers = List.of(Jars.homeOf(RuleReader.class), Jars.homeOf(Codec.class));
        if (files.size() < WORTH_KEEPING || !readers.stream().allMatch(Files::isRegularFile)) {
            return files.stream().map(file -> new ParsedRule(file, file.read())).toList();
        }
        List<String> texts = files.stream().map(RuleFile::text).toList();
        Fingerprint all = new Fingerprint();
        for (int i = 0; i < files.size(); i++) {
            all.add(files.get(i).id()).add("\0").add(texts.get(i)).add("\0");
        }
        String key = Cache.stamp(readers) + all.hex();
        List<Rule> rules = cache.read(KIND, key)
                .map(stored -> Codec.decode(Stored.class, stored).rules())
                .orElseGet(() -> parse(files, texts, key));
        return IntStream.range(0, files.size())
                .mapToObj(i -> new ParsedRule(files.get(i), rules.get(i)))
                .toList();
    }

    private List<Rule> parse(List<RuleFile> files, List<String> texts, String key) {
        List<Rule> rules = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            rules.add(RuleReader.read(files.get(i).id(), files.get(i).path().toString(), texts.get(i)));
        }
        cache.write(KIND, key, Codec.encode(Stored.class, new Stored(rules)));
        return rules;
    }
}
