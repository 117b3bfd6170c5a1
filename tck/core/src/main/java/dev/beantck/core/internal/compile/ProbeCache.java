package dev.beantck.core.internal.compile;

import dev.beantck.core.internal.source.Fingerprint;
import dev.beantck.core.internal.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/**
 * Compiled batches of probes, in folders named by their sources and by the class files they were compiled against.
 * A damaged or unwritable cache costs time and changes nothing else.
 */
public final class ProbeCache implements AutoCloseable {
    /** Either the folder of the classes, or the first error of each class that has one. */
    public record Compilation(Optional<Path> classes, Map<String, String> errors) {}

    private static final String CLASSES = "classes";
    private static final String CHECKSUM = "checksum";

    private static final Pattern ANNOTATION = Pattern.compile("@([\\w.$]+)");

    private final Optional<Path> root;
    private final Collection<Class<?>> compiledAgainst;
    private final ClassLoader adapterLoader;
    private final Set<Path> classPath;
    private final Javac javac = new Javac();
    private final List<Path> temporary = new ArrayList<>();

    /** Without a root, batches last only until the cache is closed. */
    public ProbeCache(Optional<Path> root, Collection<Class<?>> compiledAgainst, Class<?> adapter) {
        this.root = root;
        this.compiledAgainst = compiledAgainst;
        this.adapterLoader = adapter.getClassLoader();
        this.classPath = ClassPath.of(
                Stream.concat(compiledAgainst.stream(), Stream.of(adapter)).toList());
    }

    public Compilation compile(Collection<SourceFile> sources) throws IOException {
        Optional<Path> entry = root.isEmpty() ? root : Optional.of(root.get().resolve(key(sources)));
        if (entry.isPresent() && takeUp(entry.get())) {
            return compiled(entry.get());
        }
        Path draft = newDraft();
        Path classes = Files.createDirectory(draft.resolve(CLASSES));
        Map<String, String> errors = javac.compile(sources, classPath, classes);
        if (!errors.isEmpty()) {
            return new Compilation(Optional.empty(), errors);
        }
        return compiled(entry.isPresent() ? publish(draft, entry.get()) : draft);
    }

    /** The name by which a later run finds these classes, unless they last only until the cache is closed. */
    Optional<String> nameOf(Path classes) {
        return Optional.ofNullable(classes.getParent())
                .filter(entry -> !temporary.contains(entry))
                .map(entry -> String.valueOf(entry.getFileName()));
    }

    /** The classes of that name, if they are still intact. */
    Optional<Path> reopen(String name) {
        return root.map(folder -> folder.resolve(name))
                .filter(ProbeCache::takeUp)
                .map(entry -> entry.resolve(CLASSES));
    }

    /** Compiles into a new folder that is not kept. */
    Path build(Collection<SourceFile> sources, Iterable<? extends Processor> processors) throws IOException {
        Path folder = newDraft();
        javac.process(sources, classPath, folder, processors);
        return folder;
    }

    @Override
    public void close() throws IOException {
        temporary.forEach(Folders::delete);
        javac.close();
    }

    private static Compilation compiled(Path entry) {
        return new Compilation(Optional.of(entry.resolve(CLASSES)), Map.of());
    }

    private String key(Collection<SourceFile> sources) {
        Fingerprint key = new Fingerprint().add(Javac.OPTIONS.toString());
        for (Class<?> type : compiledAgainst) {
            key.add(classFile(type.getName(), type.getClassLoader()));
        }
        // An adapter may give annotations as text, and their retention decides what gets into a class file.
        sources.stream()
                .flatMap(source -> ANNOTATION.matcher(source.text()).results())
                .map(annotation -> annotation.group(1))
                .distinct()
                .sorted()
                .forEach(name -> key.add(classFile(name, adapterLoader)));
        // A class's name already holds the hash of its text.
        sources.stream().map(SourceFile::className).sorted().forEach(key::add);
        return key.hex();
    }

    /** The name of a nested class may have dots throughout. */
    private static byte[] classFile(String name, @Nullable ClassLoader loader) {
        try (InputStream in = loader == null ? null : loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in != null) {
                return in.readAllBytes();
            }
            int dot = name.lastIndexOf('.');
            return dot < 0 ? new byte[0] : classFile(name.substring(0, dot) + "$" + name.substring(dot + 1), loader);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    /** Tells whether the entry is intact, and keeps it from being pruned. */
    private static boolean takeUp(Path entry) {
        entry.toFile().setLastModified(System.currentTimeMillis());
        return isIntact(entry);
    }

    private static boolean isIntact(Path entry) {
        try {
            return Files.readString(entry.resolve(CHECKSUM)).equals(Folders.checksum(entry.resolve(CLASSES)));
        } catch (IOException missingOrDamaged) {
            return false;
        }
    }

    /** A folder that lasts until the cache is closed, at most. */
    Path newDraft() throws IOException {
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
