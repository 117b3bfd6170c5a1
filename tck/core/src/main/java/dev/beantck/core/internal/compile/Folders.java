package dev.beantck.core.internal.compile;

import dev.beantck.core.internal.source.Fingerprint;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** Operations on a whole folder tree. */
public final class Folders {
    private Folders() {}

    /** Covers the name and content of every file. A fresh JVM reads thousands much sooner through {@code java.io}. */
    static String checksum(Path folder) throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        add(folder.toFile(), fingerprint);
        return fingerprint.hex();
    }

    private static void add(File file, Fingerprint fingerprint) throws IOException {
        String[] names = file.getName().endsWith(".class") ? null : file.list();
        if (names == null) {
            try (InputStream in = new FileInputStream(file)) {
                fingerprint.add(in.readAllBytes());
            }
            return;
        }
        Arrays.sort(names);
        for (String name : names) {
            add(new File(file, name), fingerprint.add(name));
        }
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
