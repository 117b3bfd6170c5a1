package dev.beantck.cli.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path folder;

    @Test
    void givesBackOnlyWhatWasStoredUnderTheKey() throws IOException {
        Cache cache = new Cache(folder);
        cache.write("class-paths", "a", new byte[] {1, 2});
        Files.copy(cache.fileOf("class-paths", "a"), cache.fileOf("class-paths", "b"));

        assertThat(cache.read("class-paths", "a").orElseThrow()).containsExactly(1, 2);
        assertThat(cache.read("class-paths", "b")).isEmpty();
    }

    @Test
    void prunesOnlyItsOwnEntriesThatNoRunHasUsed() throws IOException {
        Cache cache = new Cache(folder);
        cache.write("class-paths", "used", new byte[1]);
        cache.write("class-paths", "unused", new byte[1]);
        Path foreign = Files.createFile(folder.resolve("class-paths/notes.txt"));
        for (File file : foreign.getParent().toFile().listFiles()) {
            Files.setLastModifiedTime(file.toPath(), FileTime.from(Instant.now().minus(Duration.ofDays(15))));
        }
        assertThat(cache.read("class-paths", "used")).isPresent();

        cache.prune();

        assertThat(foreign.getParent().toFile().listFiles())
                .containsExactlyInAnyOrder(
                        foreign.toFile(), cache.fileOf("class-paths", "used").toFile());
    }
}
