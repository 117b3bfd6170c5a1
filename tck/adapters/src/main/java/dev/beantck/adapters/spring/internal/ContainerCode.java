package dev.beantck.adapters.spring.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The class files of a container with Spring's names: the jars or folders from which its central types come. */
record ContainerCode(AvailableTypes types) {
    private static final List<String> CENTRAL_TYPES = List.of(
            ".beans.factory.BeanFactory", ".beans.factory.config.BeanPostProcessor", ".context.ApplicationContext");

    /** False only if no class names the type, other than to inherit from it. Spring and its forks are not searched. */
    boolean looksFor(Class<?> type) {
        if (types.has(".core.SpringVersion") || types.fork().isPresent()) {
            return true;
        }
        return CENTRAL_TYPES.stream()
                .flatMap(name -> types.find(name).stream())
                .map(found -> found.getProtectionDomain().getCodeSource())
                .distinct()
                .anyMatch(home -> home == null || home.getLocation() == null || isNamedAt(home.getLocation(), type));
    }

    private boolean isNamedAt(URL location, Class<?> type) {
        try {
            Path home = Path.of(location.toURI());
            if (Files.isDirectory(home)) {
                return isNamedUnder(home, type);
            }
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                return isNamedUnder(jar.getPath("/"), type);
            }
        } catch (IOException | URISyntaxException | FileSystemNotFoundException cannotTell) {
            return true;
        }
    }

    private boolean isNamedUnder(Path root, Class<?> type) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                String content = Files.readString(file, ISO_8859_1).replace('/', '.');
                if (content.contains(type.getName()) && !inherits(root.relativize(file), type)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** A context that is {@code AutoCloseable} need not close the beans that are. */
    private boolean inherits(Path classFile, Class<?> type) {
        String name = classFile.toString().replaceFirst("\\.class$", "").replaceAll("[/\\\\]", ".");
        return types.find(name).filter(type::isAssignableFrom).isPresent();
    }
}
