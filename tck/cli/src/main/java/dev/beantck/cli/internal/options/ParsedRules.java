package dev.beantck.cli.internal.options;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.protocol.Decoder;
import dev.beantck.cli.internal.protocol.Encoder;
import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.core.internal.source.Fingerprint;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads rule files, and skips the parsing if this build of the kit has read the very same texts before. */
final class ParsedRules {
    private static final String KIND = "parsed-rules";

    /** Fewer are parsed in no time. */
    private static final int WORTH_KEEPING = 50;

    private final Cache cache;

    ParsedRules(Cache cache) {
        this.cache = cache;
    }

    List<Entry> read(List<RuleFile> files) {
        List<Path> readers = List.of(Jars.homeOf(RuleReader.class), Jars.homeOf(Encoder.class));
        if (files.size() < WORTH_KEEPING || !readers.stream().allMatch(Files::isRegularFile)) {
            return files.stream().map(file -> new Entry(file, file.read())).toList();
        }
        List<String> texts = files.stream().map(RuleFile::text).toList();
        Fingerprint all = new Fingerprint();
        texts.forEach(text -> all.add(text).add("\0"));
        String key = Cache.stamp(readers) + all.hex();
        try {
            Optional<byte[]> stored = cache.read(KIND, key);
            return stored.isPresent() ? decode(files, stored.get()) : parse(files, texts, key);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Entry> parse(List<RuleFile> files, List<String> texts, String key) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            RuleFile file = files.get(i);
            entries.add(new Entry(file, RuleReader.read(file.id(), file.path().toString(), texts.get(i))));
        }
        cache.write(KIND, key, Encoder.bytesOf(out -> {
            for (Entry entry : entries) {
                encode(entry.rule(), out);
            }
        }));
        return entries;
    }

    private static void encode(Rule rule, Encoder out) throws IOException {
        out.text(rule.statement());
        out.constant(rule.basis());
        out.constant(rule.rank());
        out.text(rule.source());
        out.optional(rule.conflict());
        out.optional(rule.note());
        out.scenario(rule.scenario());
    }

    private static List<Entry> decode(List<RuleFile> files, byte[] stored) throws IOException {
        Decoder in = new Decoder(stored);
        List<Entry> entries = new ArrayList<>();
        for (RuleFile file : files) {
            entries.add(new Entry(
                    file,
                    new Rule(
                            file.id(),
                            in.text(),
                            in.constant(Rule.Basis.values()),
                            in.constant(Rule.Rank.values()),
                            in.text(),
                            in.optional(),
                            in.optional(),
                            in.scenario())));
        }
        return entries;
    }
}
