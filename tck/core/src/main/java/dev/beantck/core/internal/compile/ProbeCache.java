package dev.beantck.core.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.core.internal.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compiled batches of probes, in folders named by their sources and by the class files they were compiled against.
 * A damaged or unwritable cache costs time and changes nothing else.
 */
public final class ProbeCache implements AutoCloseable {
    /** Either the folder of the classes, or the first error of each class that has one. */
    public record Batch(Optional<Path> classes, Map<String, String> errors) {}

    private static final String CLASSES = "classes";
    private static final String CHECKSUM = "checksum";

    private final Optional<Path> root;
    private final Collection<Class<?>> compiledAgainst;
    private final List<Path> temporary = new ArrayList<>();

    /** Without a root, batches last only until the cache is closed. */
    public ProbeCache(Optional<Path> root, Collection<Class<?>> compiledAgainst) {
        this.root = root;
        this.compiledAgainst = compiledAgainst;
    }

    /** The sources may refer to the classes of earlier batches. */
    public Batch compile(Collection<SourceFile> sources, List<Path> earlier) throws IOException {
        Optional<Path> entry = root.isEmpty() ? root : Optional.of(root.get().resolve(key(sources)));
        if (entry.isPresent() && isIntact(entry.get())) {
            return compiled(entry.get());
        }
        Path draft = newDraft();
        Path classes = Files.createDirectory(draft.resolve(CLASSES));
        List<Path> classPath = new ArrayList<>(ClassPath.of(compiledAgainst));
        classPath.addAll(earlier);
        Map<String, String> errors = Javac.compile(sources, classPath, classes);
        if (!errors.isEmpty()) {
            return new Batch(Optional.empty(), errors);
        }
        return compiled(entry.isPresent() ? publish(draft, entry.get()) : draft);
    }

    @Override
    public void close() {
        temporary.forEach(Folders::delete);
    }

    private static Batch compiled(Path entry) {
        return new Batch(Optional.of(entry.resolve(CLASSES)), Map.of());
    }

    private String key(Collection<SourceFile> sources) throws IOException {
        MessageDigest digest = JavaNames.sha256();
        digest.update(Javac.OPTIONS.toString().getBytes(UTF_8));
        for (Class<?> type : compiledAgainst) {
            try (InputStream classFile =
                    type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                digest.update(classFile == null ? new byte[0] : classFile.readAllBytes());
            }
        }
        // A class's name already holds the hash of its text.
        sources.stream().map(SourceFile::className).sorted().forEach(name -> digest.update(name.getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    private static boolean isIntact(Path entry) {
        try {
            return Files.readString(entry.resolve(CHECKSUM)).equals(Folders.checksum(entry.resolve(CLASSES)));
        } catch (IOException missingOrDamaged) {
            return false;
        }
    }

    private Path newDraft() throws IOException {
        Path draft;
        try {
            draft = root.isPresent()
                    ? Files.createTempDirectory(Files.createDirectories(root.get()), "draft")
                    : Files.createTempDirectory("beantck");
        } catch (IOException readOnly) {
            draft = Files.createTempDirectory("beantck");
        }
        temporary.add(draft);
        return draft;
    }

    /** Gives the folder to load from: the entry, or the draft if the entry cannot be written. */
    private static Path publish(Path draft, Path entry) {
        try {
            Files.writeString(draft.resolve(CHECKSUM), Folders.checksum(draft.resolve(CLASSES)));
            if (Files.exists(entry) && (isIntact(entry) || !Folders.delete(entry))) {
                return draft;
            }
            return Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnlyOrLostTheRace) {
            return draft;
        }
    }
}
