package dev.beantck.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.beantck.adapters.spring.SpringAdapter;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.selfcheck.SelfCheck;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.SpringVersion;

/** The catalogue on the Spring that {@code -Dspring.version} names, against the profile of its line. */
class SpringConformanceTest extends LifecycleSuite {

    private static final String RELEASE = SpringVersion.getVersion().replace(".RELEASE", "");

    @Override
    protected ContainerAdapter adapter() {
        return new SpringAdapter();
    }

    /** A line that is newer than the kit is judged by the newest profile. */
    @Override
    protected String profile() {
        return Stream.of(Profile.values())
                .map(Profile::line)
                .filter(line -> RELEASE.startsWith(line + "."))
                .findFirst()
                .orElseGet(super::profile);
    }

    @Test
    void runsOnTheReleaseThatWasAskedFor() {
        String asked = System.getProperty("spring.expected", Profile.newest().pinnedRelease());

        assertThat(RELEASE).isEqualTo(asked.replace(".RELEASE", ""));
    }

    /** Or the self-check would blame other containers for a smoke scenario that cannot work. */
    @Test
    void everyHookFiresInItsSmokeScenario() {
        assumeTrue(RELEASE.equals(Profile.newest().pinnedRelease()), "An older Spring ignores some hooks.");

        try (Runner runner = new Runner(adapter(), Optional.of(Path.of("target/beantck/probes")), Duration.ZERO)) {
            assertThat(SelfCheck.of(runner)).isEqualTo(new SelfCheck(List.of(), true, Set.of(), Set.of()));
        }
    }

    @Test
    void theNewestSpringSupportsEveryRule() {
        assumeTrue(RELEASE.equals(Profile.newest().pinnedRelease()), "An older Spring lacks some of the API.");

        try (Runner runner = new Runner(adapter(), Optional.empty(), Duration.ZERO)) {
            assertThat(Catalogue.builtIn().files())
                    .allSatisfy(file -> assertThat(runner.missingFor(file.read().scenario()))
                            .as(file.id())
                            .isEmpty());
        }
    }
}
