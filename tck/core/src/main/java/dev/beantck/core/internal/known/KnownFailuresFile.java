package dev.beantck.core.internal.known;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.TextFiles;
import dev.beantck.fixtures.internal.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** The YAML form of known failures. */
final class KnownFailuresFile {

    private static final String VERSION = "1";
    private static final String HEADER = """
            # Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
            # In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
            """;
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setWidth(110)
            .build();

    private KnownFailuresFile() {}

    static NavigableMap<String, KnownFailure> read(Path file, String text) {
        Yaml root = Yaml.parse(file.toString(), text);
        Yaml version = root.required("formatVersion");
        if (!version.text().equals(VERSION)) {
            throw version.error("this beantck reads format version " + VERSION + ", not " + version.text());
        }
        root.allowOnly(List.of("formatVersion", "failures"));
        NavigableMap<String, KnownFailure> failures = new TreeMap<>();
        root.required("failures").entries().forEach((id, entry) -> failures.put(id, failure(entry.value())));
        return failures;
    }

    static void write(Path file, NavigableMap<String, KnownFailure> failures) {
        Map<String, Object> byRule = new LinkedHashMap<>();
        failures.forEach((id, failure) -> {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("reason", failure.reason());
            if (failure.varies()) {
                entry.put("varies", true);
            }
            if (!failure.died().isEmpty()) {
                entry.put("died", failure.died());
            }
            entry.put("diff", failure.diff());
            if (!failure.checksum().isEmpty()) {
                entry.put("checksum", failure.checksum());
            }
            byRule.put(id, entry);
        });
        String text = HEADER + "formatVersion: " + VERSION + "\n"
                + new Dump(SETTINGS).dumpToString(Map.of("failures", byRule));
        if (text.getBytes(UTF_8).length > TextFiles.MAX_BYTES) {
            throw new InputException(file + ": not written, because it would be larger than the limit of 1 MiB");
        }
        TextFiles.write(file, text);
    }

    private static KnownFailure failure(Yaml entry) {
        entry.allowOnly(List.of("reason", "varies", "died", "diff", "checksum"));
        Yaml diff = entry.required("diff");
        List<String> expected = new ArrayList<>();
        List<String> actual = new ArrayList<>();
        for (String line : Trace.parse(diff.text()).lines()) {
            if (Stream.of(KnownFailure.SAME, KnownFailure.MISSING, KnownFailure.EXTRA)
                    .noneMatch(line::startsWith)) {
                throw diff.error(
                        "each line of a diff starts with '= ', '- ' or '+ '; delete the entry and record it again");
            }
            String event = line.substring(KnownFailure.SAME.length());
            if (!line.startsWith(KnownFailure.EXTRA)) {
                expected.add(event);
            }
            if (!line.startsWith(KnownFailure.MISSING)) {
                actual.add(event);
            }
        }
        KnownFailure failure = new KnownFailure(
                text(entry, "reason"),
                varies(entry),
                text(entry, "died"),
                new Trace(expected),
                new Trace(actual),
                text(entry, "checksum"));
        if (!failure.isFailure()) {
            throw diff.error("this diff shows no failure; delete the entry");
        }
        return failure;
    }

    private static boolean varies(Yaml entry) {
        String word = text(entry, "varies").toLowerCase(Locale.ROOT);
        if (!List.of("", "true", "false").contains(word)) {
            throw entry.required("varies").error("expected true or false");
        }
        return word.equals("true");
    }

    private static String text(Yaml entry, String key) {
        return entry.optional(key)
                .filter(value -> !value.isBlank())
                .map(Yaml::text)
                .orElse("");
    }
}
