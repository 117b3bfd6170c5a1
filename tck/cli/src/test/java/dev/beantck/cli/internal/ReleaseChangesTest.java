package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code tck/measure/check-release-changes} runs outside CI, so this keeps its list in step with the catalogue. */
class ReleaseChangesTest {
    @Test
    void everyChangeNamesTwoReleasesAndARuleThatExists() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("../measure/release-changes.tsv"));
        List<String> changes = lines.subList(1, lines.size());

        assertThat(changes)
                .isNotEmpty()
                .allSatisfy(change -> assertThat(change).matches("(\\d+\\.\\d+\\.\\d+\t){2}\\S+\t\\S+\t[^\t]+\\."));
        assertThat(changes.stream().map(change -> change.split("\t", -1)[2]))
                .isSubsetOf(Catalogue.builtIn().ids());
    }
}
