package dev.beantck.cli.internal.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.Main;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploreIT {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void findsAChangeBetweenReleasesAndWritesARuleThatTellsThemApart() {
        String out = folder.toString();

        assertThat(run("explore", "spring:6.2.2", "spring:6.2.3", "--count", "1500", "--out", out))
                .as("%s", output)
                .isOne();

        assertThat(Catalogue.in(folder).files()).anySatisfy(file -> {
            assertThat(file.text()).contains("afterInit: [wrap", "needs");
            assertThat(file.read().scenario().beans()).hasSizeLessThanOrEqualTo(3);
        });
        assertThat(run("verify", "spring:6.2.2", "--no-built-in", "--rules", out))
                .as("%s", output)
                .isZero();
        assertThat(run("verify", "spring:6.2.3", "--no-built-in", "--rules", out))
                .as("%s", output)
                .isOne();
    }

    @Test
    void badInputIsRefusedBeforeAnyScenarioRuns() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThat(run("explore", "reference", "reference", "--count", "0")).isEqualTo(2);
        assertThat(run(
                        "explore",
                        "reference",
                        "reference",
                        "--out",
                        file.resolve("below").toString()))
                .isEqualTo(2);

        assertThat(output.toString(UTF_8))
                .contains("--count takes", "is no writable folder")
                .doesNotContain("scenarios:");
    }

    private int run(String... arguments) {
        return Main.run(new Terminal(output, output, false, false), arguments);
    }
}
