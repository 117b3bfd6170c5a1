package dev.beantck.cli.internal.targets;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.fixtures.internal.text.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the user's Maven settings are.
 *
 * @param user the settings file, which need not exist
 */
public record MavenSettings(Path user, boolean offline) {

    public static MavenSettings of(Optional<Path> file, boolean offline) {
        if (file.isPresent() && !Files.isRegularFile(file.get())) {
            throw new InputException(file.get() + ": no such settings file");
        }
        Path usual = Path.of(System.getProperty("user.home"), ".m2", "settings.xml");
        return new MavenSettings(file.orElse(usual).toAbsolutePath(), offline);
    }

    /** The settings of the Maven installation, if there is one. */
    Optional<Path> global() {
        Stream<Path> onPath = Stream.of(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "mvn"))
                .filter(Files::isExecutable)
                .limit(1)
                .flatMap(mvn -> homeOf(mvn).stream());
        return Stream.concat(
                        onPath, Stream.ofNullable(System.getenv("MAVEN_HOME")).map(Path::of))
                .map(home -> home.resolve("conf/settings.xml"))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Changes with anything that may move the local repository. */
    String stamp() {
        return Cache.stamp(Stream.concat(Stream.of(user), global().stream()).toList())
                + System.getProperty("user.home")
                + System.getProperty("maven.repo.local");
    }

    private static Optional<Path> homeOf(Path mvn) {
        try {
            return Optional.ofNullable(mvn.toRealPath().getParent()).map(Path::getParent);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
