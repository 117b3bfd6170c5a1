package dev.beantck.cli.internal.targets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.cli.internal.cache.Cache;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Class paths by their Maven coordinates. They are remembered, since starting Maven's resolver takes a second. */
final class Libraries implements AutoCloseable {
    private static final String KIND = "class-paths";

    private final MavenSettings settings;
    private final Cache cache;
    private @Nullable Repository repository;

    Libraries(MavenSettings settings, Cache cache) {
        this.settings = settings;
        this.cache = cache;
    }

    List<Path> resolve(List<String> coordinates) {
        String key = coordinates + settings.stamp();
        Optional<List<Path>> remembered = cache.read(KIND, key)
                .map(bytes -> new String(bytes, UTF_8).lines().map(Path::of).toList())
                .filter(jars -> jars.stream().allMatch(Files::isRegularFile));
        return remembered.orElseGet(() -> fetch(coordinates, key));
    }

    synchronized List<String> versionsOf(String artifact) {
        return repository().versionsOf(artifact);
    }

    @Override
    public synchronized void close() {
        if (repository != null) {
            repository.close();
        }
    }

    private synchronized List<Path> fetch(List<String> coordinates, String key) {
        List<Path> jars = repository().resolve(coordinates);
        if (!coordinates.toString().contains("SNAPSHOT")) {
            String lines = jars.stream().map(Path::toString).collect(Collectors.joining("\n"));
            cache.write(KIND, key, lines.getBytes(UTF_8));
        }
        return jars;
    }

    private Repository repository() {
        if (repository == null) {
            repository = new Repository(settings);
        }
        return repository;
    }
}
