package dev.beantck.cli.internal.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseTest {
    @ParameterizedTest
    @CsvSource({
        "5.2.9, 5.2.9.RELEASE, 5.2",
        "5.2.9.RELEASE, 5.2.9.RELEASE, 5.2",
        "5.3.9.RELEASE, 5.3.9, 5.3",
        "5.0.0.RC1, 5.0.0.RC1, 5.0",
        "7.0.0-M1, 7.0.0-M1, 7.0",
        "6.2.20-SNAPSHOT, 6.2.20-SNAPSHOT, 6.2",
        "7.10.0, 7.10.0, 7.1",
        "8.0.0, 8.0.0, 7.1"
    })
    void hasANameInRepositoriesAndAProfile(String typed, String version, String line) {
        Release release = Release.parse(typed).orElseThrow();
        assertThat(release.springVersion()).isEqualTo(version);
        assertThat(release.profile().line()).isEqualTo(line);
    }

    @Test
    void sortsAsMavenDoes() {
        assertThat(Stream.of("6.1.21", "6.2.0-M2", "6.2.0-RC1", "6.2.0", "6.2.9", "6.2.10")
                        .map(text -> Release.parse(text).orElseThrow())
                        .toList())
                .isSorted();
    }
}
