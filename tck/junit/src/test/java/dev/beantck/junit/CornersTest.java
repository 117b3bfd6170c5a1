package dev.beantck.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.beantck.adapters.reference.ReferenceAdapter;
import dev.beantck.adapters.spring.SpringAdapter;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.core.SpringVersion;

/** Rare scenarios in which the reference container once differed from Spring. They are no part of the catalogue. */
class CornersTest {
    private static final Path CORNERS = Path.of("src/test/corners");

    @Test
    void theReferenceContainerPassesEveryCorner() {
        assertPassesEveryCorner(new ReferenceAdapter());
    }

    @Test
    void theNewestSpringPassesEveryCorner() {
        assumeTrue(
                Profile.newest().pinnedRelease().equals(SpringVersion.getVersion()),
                "Corners have only the traces of the newest Spring.");

        assertPassesEveryCorner(new SpringAdapter());
    }

    private static void assertPassesEveryCorner(ContainerAdapter adapter) {
        List<RuleFile> corners = Catalogue.in(CORNERS).files();
        try (Runner runner =
                new Runner(adapter, Optional.of(Path.of("target/beantck/probes")), Duration.ofSeconds(30))) {
            Iterator<Trial> trials = runner.prepare(corners.stream()
                            .map(corner -> corner.read().scenario())
                            .toList())
                    .iterator();

            assertThat(corners)
                    .map(corner -> Judge.judge(
                            corner.read(),
                            corner.approved().of(Profile.newest()),
                            trials.next().run(),
                            Level.FULL))
                    .filteredOn(result -> result.verdict() != Verdict.PASS)
                    .map(result -> result.rule().id() + ": " + result.reason())
                    .as("corners that do not pass; verify --no-built-in --rules tck/junit/%s shows the traces", CORNERS)
                    .isEmpty();
        }
    }
}
