package dev.beantck.reference.internal;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values from outside the program: system properties first, then environment variables. */
public final class Environment {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}");

    private Environment() {}

    public static @Nullable String get(String key) {
        return System.getProperty(key, System.getenv(key));
    }

    /** Fills each {@code ${key}} whose key is known. */
    public static String fill(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(match ->
                        Matcher.quoteReplacement(Objects.requireNonNullElse(get(match.group(1)), match.group())));
    }
}
