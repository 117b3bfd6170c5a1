package dev.beantck.cli.internal.targets;

import dev.beantck.fixtures.internal.catalogue.Profile;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.eclipse.aether.version.Version;

/**
 * A version of Spring or Spring Boot.
 *
 * @param qualifier empty for a final release, else as in {@code -M1} or {@code .BUILD-SNAPSHOT}
 */
public record Release(int major, int minor, int patch, String qualifier) implements Comparable<Release> {
    private static final Pattern FORM =
            Pattern.compile("([0-9]{1,6})\\.([0-9]{1,6})\\.([0-9]{1,6})([.-][A-Za-z0-9][A-Za-z0-9._-]*)?");

    public static Optional<Release> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String qualifier = Objects.requireNonNullElse(parts.group(4), "");
        return Optional.of(new Release(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                qualifier.equals(".RELEASE") ? "" : qualifier));
    }

    public static Release pinnedFor(Profile profile) {
        return parse(profile.pinnedRelease()).orElseThrow();
    }

    public String line() {
        return major + "." + minor;
    }

    public boolean isFrom(int firstMajor, int firstMinor) {
        return major > firstMajor || (major == firstMajor && minor >= firstMinor);
    }

    /** The profile of its line, or else of the nearest line before it. */
    public Profile profile() {
        Profile nearest = Profile.SPRING_4_3;
        for (Profile profile : Profile.values()) {
            Release pinned = pinnedFor(profile);
            if (isFrom(pinned.major, pinned.minor)) {
                nearest = profile;
            }
        }
        return nearest;
    }

    /** Spring's name for it in a repository. */
    public String springVersion() {
        return this + (qualifier.isEmpty() && !isFrom(5, 3) ? ".RELEASE" : "");
    }

    @Override
    public int compareTo(Release other) {
        return inMavenOrder().compareTo(other.inMavenOrder());
    }

    @Override
    public String toString() {
        return line() + "." + patch + qualifier;
    }

    private Version inMavenOrder() {
        try {
            return new GenericVersionScheme().parseVersion(toString());
        } catch (InvalidVersionSpecificationException e) {
            throw new AssertionError("Maven accepts any text as a version", e);
        }
    }
}
