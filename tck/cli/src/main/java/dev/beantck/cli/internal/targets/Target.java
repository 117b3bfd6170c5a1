package dev.beantck.cli.internal.targets;

import dev.beantck.fixtures.internal.catalogue.Profile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A container that is ready to run.
 *
 * @param classPath without the kit's own jars
 * @param spring the release of Spring that it is or runs on
 * @param warnings what it lacks that the user would expect it to have
 */
public record Target(
        TargetName name, String adapterClass, List<Path> classPath, Optional<Release> spring, List<String> warnings) {

    /** The profile that judges it, unless the user names another. */
    public Profile profile() {
        return spring.map(Release::profile).orElse(Profile.newest());
    }
}
