package dev.beantck.core.internal.known;

import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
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
        return of(text.toString(), BYTES);
    }

    /** The first bytes of the text's SHA-256. */
    static String of(String text, int bytes) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every JDK has SHA-256", e);
        }
    }

    /** The first release wrote no checksums into its files, so those of its rules are kept here. */
    static Map<String, String> ofFirstRelease() {
        ResourceBundle table =
                ResourceBundle.getBundle(Checksums.class.getPackageName() + ".first-release", Locale.ROOT);
        return table.keySet().stream().collect(Collectors.toMap(id -> id, table::getString));
    }
}
