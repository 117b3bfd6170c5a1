package dev.beantck.cli.internal.options;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.cli.internal.targets.MavenSettings;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.cli.internal.worker.WorkerSettings;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.text.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how targets are found and run. */
public final class TargetOptions {
    private static final int DEFAULT_TIMEOUT = 30;

    @Option(
            names = {"--classpath", "-cp"},
            paramLabel = "PATH",
            description = "The class path of 'adapter:CLASS' and of a bare 'spring'.")
    private @Nullable String classPath;

    @Option(names = "--offline", description = "Use only what is in the local Maven repository.")
    private boolean offline;

    @Option(names = "--settings", paramLabel = "FILE", description = "Maven settings, instead of ~/.m2/settings.xml.")
    private @Nullable Path settings;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long one rule may take (default: " + DEFAULT_TIMEOUT + ").")
    private int timeout = DEFAULT_TIMEOUT;

    /** What resolves the given targets. Refuses a class path that none would use, lest stock Spring pass for a fork. */
    public Targets targetsFor(List<TargetName> names) {
        if (classPath != null && names.stream().noneMatch(TargetName::usesClassPath)) {
            throw new InputException(
                    "no target uses --classpath; name 'spring', without a version, or 'adapter:CLASS'");
        }
        if (classPath == null
                && names.stream().anyMatch(name -> name.usesClassPath() && name.kind() == TargetName.Kind.SPRING)) {
            throw new InputException("a bare 'spring' needs --classpath; or name a release, as in "
                    + TargetName.pinnedFor(Profile.newest()));
        }
        return new Targets(
                classPath == null ? List.of() : Jars.parse(classPath),
                MavenSettings.of(Optional.ofNullable(settings), offline),
                Cache.ofUser());
    }

    public WorkerSettings workers() {
        if (timeout < 1) {
            throw new InputException("--timeout takes a number of seconds, from 1 up");
        }
        return new WorkerSettings(Optional.of(Cache.ofUser()), Duration.ofSeconds(timeout));
    }

    /** These options, for a command that runs the given targets again. */
    public List<String> wordsFor(List<TargetName> names) {
        List<String> words = new ArrayList<>();
        if (classPath != null && names.stream().anyMatch(TargetName::usesClassPath)) {
            words.addAll(List.of("--classpath", classPath));
        }
        if (settings != null) {
            words.addAll(List.of("--settings", settings.toString()));
        }
        if (offline) {
            words.add("--offline");
        }
        if (timeout != DEFAULT_TIMEOUT) {
            words.addAll(List.of("--timeout", Integer.toString(timeout)));
        }
        return words;
    }
}
