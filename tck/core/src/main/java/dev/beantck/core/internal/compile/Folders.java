package dev.beantck.core.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.internal.source.JavaNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Operations on a whole folder tree. */
public final class Folders {
    private Folders() {}

    /** Covers the name and content of every file. */
    static String checksum(Path folder) throws IOException {
        MessageDigest digest = JavaNames.sha256();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                digest.update(folder.relativize(file).toString().getBytes(UTF_8));
                digest.update(Files.readAllBytes(file));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return HexFormat.of().formatHex(digest.digest());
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
