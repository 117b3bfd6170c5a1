package dev.beantck.cli.internal.targets;

import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a user calls a target: {@code reference}, {@code spring:6.2.3}, {@code adapter:com.acme.MyAdapter}. */
public record TargetName(Kind kind, String argument) {
    public static final TargetName REFERENCE = new TargetName(Kind.REFERENCE, "");

    public enum Kind {
        REFERENCE,
        SPRING,
        BOOT,
        SPRING_AOT,
        ADAPTER;

        private String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static TargetName of(Release spring) {
        return new TargetName(Kind.SPRING, spring.toString());
    }

    public static TargetName pinnedFor(Profile profile) {
        return of(Release.pinnedFor(profile));
    }

    public static TargetName parse(String text) {
        int colon = text.indexOf(':');
        Kind kind = kindOf(colon < 0 ? text : text.substring(0, colon));
        String argument = colon < 0 ? "" : text.substring(colon + 1);
        if (colon < 0 && (kind == Kind.REFERENCE || kind == Kind.SPRING)) {
            return new TargetName(kind, "");
        }
        if (kind == Kind.REFERENCE) {
            throw new InputException(text + ": the reference container has no versions; write 'reference'");
        }
        if (kind == Kind.ADAPTER && argument.isEmpty()) {
            throw new InputException(text + ": name the class, as in adapter:com.acme.MyAdapter");
        }
        return new TargetName(kind, kind == Kind.ADAPTER ? argument : version(kind, argument, text));
    }

    /** Nothing for a target that is not fetched. */
    public Optional<Release> release() {
        return kind == Kind.ADAPTER ? Optional.empty() : Release.parse(argument);
    }

    public boolean isStockSpring() {
        return kind == Kind.SPRING && !argument.isEmpty();
    }

    public boolean usesClassPath() {
        return kind == Kind.ADAPTER || (kind == Kind.SPRING && argument.isEmpty());
    }

    @Override
    public String toString() {
        return argument.isEmpty() ? kind.word() : kind.word() + ":" + argument;
    }

    private static Kind kindOf(String word) {
        List<String> words = Stream.of(Kind.values()).map(Kind::word).toList();
        if (!words.contains(word)) {
            List<String> meant = Release.parse(word).isPresent() ? List.of("spring:" + word) : words;
            throw new InputException(Spelling.unknown("target", word, meant));
        }
        return Kind.values()[words.indexOf(word)];
    }

    private static String version(Kind kind, String argument, String text) {
        String version = argument;
        for (Profile profile : Profile.values()) {
            if (kind != Kind.BOOT && profile.line().equals(argument)) {
                version = profile.pinnedRelease();
            }
        }
        String example = kind.word() + ":"
                + (kind == Kind.BOOT ? "4.2.0" : Profile.newest().pinnedRelease());
        Release release = Release.parse(version)
                .orElseThrow(() -> new InputException(text + ": name a release, as in " + example));
        Release oldest = switch (kind) {
            case BOOT -> new Release(3, 0, 0, "");
            case SPRING_AOT -> new Release(6, 2, 0, "");
            default -> new Release(4, 3, 0, "");
        };
        if (!release.isFrom(oldest.major(), oldest.minor())) {
            throw new InputException(text + ": the kit runs " + kind.word() + " from " + oldest.line() + " on");
        }
        return version;
    }
}
