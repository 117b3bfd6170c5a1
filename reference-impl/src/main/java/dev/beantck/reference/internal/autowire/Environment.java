package dev.beantck.reference.internal.autowire;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The system properties, and behind them the environment variables. */
public final class Environment {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}");

    private Environment() {}

    public static @Nullable String get(String key) {
        return System.getProperty(key, System.getenv(key));
    }

    /** Fills each {@code ${key}} that has a value, and leaves the others. */
    public static String fill(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(
                        key -> Matcher.quoteReplacement(Objects.requireNonNullElse(get(key.group(1)), key.group())));
    }
}
