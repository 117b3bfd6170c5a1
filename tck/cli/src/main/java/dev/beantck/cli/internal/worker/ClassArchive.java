package dev.beantck.cli.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.core.internal.source.Fingerprint;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * A target's classes, parsed and verified, for the JVM's class-data sharing. A JVM crashes on an archive that was cut
 * short, so each is checked before use.
 */
final class ClassArchive {
    private static final String KIND = "class-archives";

    private final Cache cache;
    private final Path file;
    private final Path draft;
    private final String family;
    private final boolean exists;
    private final boolean wanted;

    private ClassArchive(Target target, Cache cache, String stamp) {
        this.cache = cache;
        Path base = cache.fileOf(
                KIND, System.getProperty("java.home") + " " + target.adapterClass() + JavaCommand.classPath(target));
        family = base.getFileName() + "-";
        file = base.resolveSibling(family + Fingerprint.of(stamp));
        draft = base.resolveSibling("draft" + Math.abs(System.nanoTime()) + "-"
                + ProcessHandle.current().pid());
        exists = isIntact();
        wanted = !exists && canWriteIn(file.resolveSibling("").toFile());
    }

    static Optional<ClassArchive> of(Target target, WorkerMode mode) {
        return mode.stamp()
                .filter(stamp -> jvmCanShare())
                .flatMap(stamp -> mode.settings().cache().map(cache -> new ClassArchive(target, cache, stamp)));
    }

    List<String> flags() {
        if (exists) {
            Cache.touch(file);
            return List.of("-XX:SharedArchiveFile=" + file, "-Xlog:disable");
        }
        return wanted ? List.of("-XX:ArchiveClassesAtExit=" + draft, "-Xlog:disable") : List.of();
    }

    /** Whether the worker writes a draft when it ends by itself. */
    boolean isWanted() {
        return wanted;
    }

    /** Puts the draft in the place of this target's earlier archives. */
    void publish() {
        File[] earlier = file.resolveSibling("").toFile().listFiles((folder, name) -> name.startsWith(family));
        Stream.of(Objects.requireNonNullElse(earlier, new File[0])).forEach(File::delete);
        try {
            cache.write(KIND, file.toString(), checksum(draft));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException noDraft) {
            // The next run tries again.
        }
    }

    void discardDraft() {
        draft.toFile().delete();
    }

    private boolean isIntact() {
        try {
            Optional<byte[]> expected = cache.read(KIND, file.toString());
            return expected.isPresent() && Arrays.equals(expected.get(), checksum(file));
        } catch (IOException missing) {
            return false;
        }
    }

    private static byte[] checksum(Path archive) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(new FileInputStream(archive.toFile()), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toString(in.getChecksum().getValue()).getBytes(UTF_8);
        }
    }

    /** Where archiving cannot work, asking for it would keep the JVM from starting. */
    private static boolean jvmCanShare() {
        String inherited = System.getenv("JAVA_TOOL_OPTIONS") + System.getenv("JDK_JAVA_OPTIONS");
        return System.getProperty("java.vm.info", "").contains("sharing")
                && JavaCommand.usersFlags().isEmpty()
                && !inherited.contains("agent");
    }

    /** The JVM reads a path separator in an archive's name as the start of a second name. */
    private static boolean canWriteIn(File folder) {
        folder.mkdirs();
        return folder.isDirectory() && folder.canWrite() && !folder.getPath().contains(File.pathSeparator);
    }
}
