package dev.beantck.core.internal.compile;

import dev.beantck.core.internal.source.Fingerprint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Operations on a whole folder tree. */
public final class Folders {
    private Folders() {}

    /** Covers the name and content of every file. */
    static String checksum(Path folder) throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                fingerprint.add(folder.relativize(file).toString()).add(Files.readAllBytes(file));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return fingerprint.hex();
    }

    static void copy(Path from, Path into) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.skip(1).toList()) {
                Files.copy(path, into.resolve(from.relativize(path)));
            }
        }
    }

    /** Deletes what it can, and tells whether that was everything. */
    public static boolean delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // Another run got there first, or the folder is not ours to change.
        }
        return !Files.exists(folder);
    }
}
