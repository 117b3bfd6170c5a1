package dev.beantck.core.internal.known;

import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** Tells whether a rule is still the one against which a failure was recorded. Its wording does not count. */
final class Checksums {
    private static final int BYTES = 4;

    private Checksums() {}

    /** Of the scenario and all its approved traces. */
    static String of(RuleFile file) {
        StringBuilder text = new StringBuilder(RuleWriter.write(file.read().scenario()));
        file.approved()
                .stored()
                .forEach((profile, trace) ->
                        text.append(profile.line()).append('\n').append(trace.text()));
        return HexFormat.of()
                .formatHex(JavaNames.sha256().digest(text.toString().getBytes(StandardCharsets.UTF_8)), 0, BYTES);
    }

    /** The first release wrote no checksums into its files, so those of its rules are kept here. */
    static Map<String, String> ofFirstRelease() {
        Properties table = new Properties();
        try (InputStream in = Objects.requireNonNull(Checksums.class.getResourceAsStream("first-release.properties"))) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table.stringPropertyNames().stream().collect(Collectors.toMap(id -> id, table::getProperty));
    }
}
