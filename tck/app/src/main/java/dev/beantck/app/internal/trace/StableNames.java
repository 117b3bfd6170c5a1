package dev.beantck.app.internal.trace;

import dev.beantck.app.internal.recording.Life;
import java.lang.reflect.Proxy;
import java.util.regex.Pattern;

/** Names without the counters, addresses and random parts that generated classes and beans have. */
final class StableNames {

    private static final Pattern GENERATED = Pattern.compile("(\\$\\$|\\$MockitoMock\\$|\\$ByteBuddy\\$|/0x).*");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    private StableNames() {}

    static String of(Life life) {
        Object instance = life.instance();
        if (life.wasLookedUp() || instance == null) {
            return CONTROL.matcher(GENERATED.matcher(life.name()).replaceFirst(""))
                    .replaceAll("?");
        }
        return unnamed(instance);
    }

    static String unnamed(Object instance) {
        return "(unnamed " + of(instance.getClass()) + ")";
    }

    static String of(Class<?> type) {
        if (Proxy.isProxyClass(type)) {
            return "JDK proxy";
        }
        String name = GENERATED.matcher(type.getName()).replaceFirst("");
        String simple = name.substring(name.lastIndexOf('.') + 1);
        return type.getName().contains("$$Lambda") ? "lambda in " + simple : simple;
    }
}
