package dev.beantck.cli.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** A folder of entries that can all be made again. */
public record Cache(Path root) {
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

    /** What was stored under exactly this key, if it is still intact. */
    public Optional<byte[]> read(String kind, String key) {
        Path file = fileOf(kind, key);
        try {
            ByteBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file));
            byte[] expected = key.getBytes(UTF_8);
            if (stored.remaining() < Long.BYTES + expected.length) {
                return Optional.empty();
            }
            long checksum = stored.getLong();
            byte[] storedKey = new byte[expected.length];
            byte[] value = new byte[stored.remaining() - expected.length];
            stored.get(storedKey).get(value);
            return Arrays.equals(storedKey, expected) && checksum == checksum(expected, value)
                    ? Optional.of(value)
                    : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    public void write(String kind, String key, byte[] value) {
        Path file = fileOf(kind, key);
        byte[] keyBytes = key.getBytes(UTF_8);
        ByteBuffer stored = ByteBuffer.allocate(Long.BYTES + keyBytes.length + value.length)
                .putLong(checksum(keyBytes, value))
                .put(keyBytes)
                .put(value);
        try {
            Path draft = Files.createTempFile(Files.createDirectories(root.resolve(kind)), "draft", "");
            Files.move(Files.write(draft, stored.array()), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnly) {
            // The next run works it out again.
        }
    }

    public Path fileOf(String kind, String key) {
        return root.resolve(kind)
                .resolve(Long.toHexString(checksum(key.getBytes(UTF_8))) + Integer.toHexString(key.hashCode()));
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

    private static long checksum(byte[]... parts) {
        CRC32 crc = new CRC32();
        for (byte[] part : parts) {
            crc.update(part);
        }
        return crc.getValue();
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
