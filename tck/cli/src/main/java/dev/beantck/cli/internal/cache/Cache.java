package dev.beantck.cli.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.internal.compile.Folders;
import dev.beantck.core.internal.source.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A folder of entries that can all be made again. */
public record Cache(Path root) {
    private static final List<String> KINDS =
            List.of("probes", "plans", "class-paths", "parsed-rules", "class-archives");
    private static final int SEAL = 16;
    private static final Duration KEPT_UNUSED = Duration.ofDays(14);
    private static final Duration BETWEEN_PRUNINGS = Duration.ofDays(1);

    public static Cache ofUser() {
        return new Cache(variable("BEANTCK_CACHE")
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .filter(Path::isAbsolute)
                        .orElseGet(() -> variable("HOME")
                                .orElseGet(() -> Path.of(System.getProperty("user.home")))
                                .resolve(".cache"))
                        .resolve("beantck"))
                .toAbsolutePath());
    }

    public Path probes() {
        return root.resolve("probes");
    }

    /** What was stored under this key, if it is still intact. */
    public Optional<byte[]> read(String kind, String key) {
        Path file = fileOf(kind, key);
        try {
            byte[] stored = Files.readAllBytes(file);
            byte[] value = Arrays.copyOfRange(stored, Math.min(SEAL, stored.length), stored.length);
            touch(file);
            return Arrays.equals(Arrays.copyOf(stored, SEAL), seal(key, value)) ? Optional.of(value) : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    public void write(String kind, String key, byte[] value) {
        byte[] stored = ByteBuffer.allocate(SEAL + value.length)
                .put(seal(key, value))
                .put(value)
                .array();
        try {
            Path draft = Files.createTempFile(Files.createDirectories(root.resolve(kind)), "draft", "");
            Files.move(Files.write(draft, stored), fileOf(kind, key), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnly) {
            // The next run works it out again.
        }
    }

    public Path fileOf(String kind, String key) {
        return root.resolve(kind).resolve(Fingerprint.of(key));
    }

    /** Once a day, deletes the entries that no run has used for two weeks. It leaves files of other names alone. */
    public void prune() {
        Path mark = root.resolve("pruned");
        if (!isOlder(mark.toFile(), BETWEEN_PRUNINGS)) {
            return;
        }
        for (String kind : KINDS) {
            for (File entry :
                    Objects.requireNonNullElse(root.resolve(kind).toFile().listFiles(), new File[0])) {
                if (entry.getName().matches("([0-9a-f]{16}|draft[0-9]|launcher-).*") && isOlder(entry, KEPT_UNUSED)) {
                    Folders.delete(entry.toPath());
                }
            }
        }
        try {
            mark.toFile().createNewFile();
            touch(mark);
        } catch (IOException readOnlyOrAbsent) {
            // Then nothing could be pruned either.
        }
    }

    /** Marks an entry as used. */
    public static void touch(Path entry) {
        entry.toFile().setLastModified(System.currentTimeMillis());
    }

    /** A text that changes when one of the files does. */
    public static String stamp(List<Path> files) {
        StringBuilder stamp = new StringBuilder();
        for (Path path : files) {
            File file = path.toFile();
            stamp.append(file + " " + file.length() + " " + file.lastModified() + "\n");
        }
        return stamp.toString();
    }

    private static byte[] seal(String key, byte[] value) {
        return new Fingerprint().add(key).add(value).hex().getBytes(UTF_8);
    }

    private static boolean isOlder(File file, Duration age) {
        return System.currentTimeMillis() - file.lastModified() > age.toMillis();
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
