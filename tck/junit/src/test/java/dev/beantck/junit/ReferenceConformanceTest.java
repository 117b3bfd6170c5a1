package dev.beantck.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.adapters.reference.ReferenceAdapter;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.known.KnownFailures;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The catalogue on the reference container. */
class ReferenceConformanceTest extends LifecycleSuite {
    private static final Path MANUAL = Path.of("../../docs/reference-container.md");

    @Override
    protected ContainerAdapter adapter() {
        return new ReferenceAdapter();
    }

    @Override
    protected Path knownFailures() {
        return Path.of("../adapters/src/main/resources/dev/beantck/adapters/reference/known-failures.yaml");
    }

    @Test
    void onlyQuirksAreKnownFailures() {
        Catalogue catalogue = Catalogue.builtIn();
        KnownFailures known = KnownFailures.read(knownFailures(), catalogue);

        assertThat(catalogue.files())
                .filteredOn(file -> known.lists(file.id()))
                .isNotEmpty()
                .noneMatch(file -> Level.ORDINARY.covers(file.read()));
    }

    @Test
    void theManualListsExactlyTheUnsupportedRules() throws IOException {
        List<String> listed = Files.readAllLines(MANUAL).stream()
                .dropWhile(line -> !line.equals("## Unsupported rules"))
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.substring(3, line.indexOf('`', 3)))
                .toList();

        try (Runner runner = new Runner(adapter(), Optional.empty(), Duration.ZERO)) {
            assertThat(Catalogue.builtIn().files())
                    .filteredOn(
                            file -> !runner.missingFor(file.read().scenario()).isEmpty())
                    .extracting(RuleFile::id)
                    .containsExactlyInAnyOrderElementsOf(listed)
                    .hasSizeLessThanOrEqualTo(12);
        }
    }
}
