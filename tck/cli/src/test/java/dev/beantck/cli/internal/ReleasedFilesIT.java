package dev.beantck.cli.internal;

import static dev.beantck.cli.internal.IsolationIT.CLASSES;
import static dev.beantck.cli.internal.IsolationIT.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Opens files as the release d92154a read and wrote them. Users have such files, so when a test here fails, mend the
 * code and never the file.
 */
class ReleasedFilesIT {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Path KNOWN_FAILURES = RELEASED.resolve("known-failures.yaml");

    /** Sentences for people, which may be reworded. */
    private static final Set<String> PROSE = Set.of("reason", "problem");

    @TempDir
    Path folder;

    @Test
    void rulesWithEveryKeyStillMatchTheirTraces() {
        run("rules", "verify", "spring:7.1.0").exitsWith(0).prints("4 passed");
    }

    @Test
    void theTraceOfAnOlderLineStillHoldsForIt() {
        run("rules", "verify", "spring:6.1.21", "--rule", "late-proxy")
                .exitsWith(0)
                .prints("1 passed");
    }

    @Test
    void approvingAgainChangesNoTrace() {
        Invocation.of("approve", "spring:7.1", "--rules", RELEASED.resolve("rules"), "--dry-run")
                .exitsWith(0);
    }

    @Test
    void knownFailuresStillExcuseTheirRules() {
        run("hostile", "verify", HOSTILE, "-cp", CLASSES, "--known-failures", KNOWN_FAILURES)
                .exitsWith(0)
                .prints("4 known");

        assertReportKeeps("verify-known.json");
    }

    @Test
    void recordingAgainKeepsWhatTheEntriesSay() throws IOException {
        Path copy = Files.copy(KNOWN_FAILURES, folder.resolve("known.yaml"));

        run("hostile", "verify", HOSTILE, "-cp", CLASSES, "--known-failures", copy, "--record")
                .exitsWith(0);

        assertKeeps(parsed(KNOWN_FAILURES), parsed(copy), Set.of(), "known-failures.yaml");
    }

    @Test
    void theReportOfVerifyKeepsItsKeys() {
        run("hostile", "verify", "adapter:no.Such", HOSTILE, "-cp", CLASSES, "--rule", "fine", "--rule", "l*")
                .exitsWith(2);

        assertReportKeeps("verify.json");
    }

    @Test
    void theReportOfDiffKeepsItsKeys() {
        run("rules", "diff", "spring:6.1.21", "spring:7.1.0", "--rule", "late-proxy", "--rule", "machinery")
                .exitsWith(1);

        assertReportKeeps("diff.json");
    }

    @Test
    void theReportOfBisectKeepsItsKeys() {
        run("rules", "bisect", "spring:6.2.2", "spring:6.2.3", "--rule", "late-proxy")
                .exitsWith(1);

        assertReportKeeps("bisect.json");
    }

    @Test
    void theListOfRulesKeepsItsKeys() {
        run("rules", "rules").exitsWith(0);

        assertReportKeeps("rules.json");
    }

    private Invocation run(String rules, Object... command) {
        List<Object> words = new ArrayList<>(List.of(command));
        words.addAll(List.of("--no-built-in", "--rules", RELEASED.resolve(rules), "--json", report()));
        return Invocation.of(words.toArray());
    }

    private Path report() {
        return folder.resolve("report.json");
    }

    private void assertReportKeeps(String released) {
        assertKeeps(parsed(RELEASED.resolve(released)), parsed(report()), PROSE, released);
    }

    /** Objects may gain keys, and lists of rules may change their order. */
    private static void assertKeeps(Object released, Object today, Set<String> prose, String place) {
        if (released instanceof Map<?, ?> fields && today instanceof Map<?, ?> todays) {
            fields.forEach((key, value) -> {
                if (prose.contains(key)) {
                    assertThat((String) todays.get(key)).as(place + "/" + key).isNotBlank();
                } else {
                    assertKeeps(value, todays.get(key), prose, place + "/" + key);
                }
            });
        } else if (released instanceof List<?> items && today instanceof List<?> todays) {
            assertThat(todays).as(place).hasSameSizeAs(items);
            for (int i = 0; i < items.size(); i++) {
                assertKeeps(byRule(items).get(i), byRule(todays).get(i), prose, place + "/" + i);
            }
        } else {
            assertThat(today).as(place).isEqualTo(released);
        }
    }

    private static List<?> byRule(List<?> items) {
        return items.stream()
                .sorted((one, other) -> ruleOf(one).compareTo(ruleOf(other)))
                .toList();
    }

    private static String ruleOf(Object item) {
        return item instanceof Map<?, ?> fields ? String.valueOf(fields.get("rule")) : "";
    }

    /** JSON is YAML too. */
    private static Map<?, ?> parsed(Path file) {
        return (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(TextFiles.read(file));
    }
}
