package dev.beantck.core.internal.dialect;

import dev.beantck.fixtures.Feature;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A mistake in an adapter. It gives the verdict {@code error}, and its message says what to change. */
public final class AdapterFault extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Pattern TOO_NEW =
            Pattern.compile("(\\S+) has been compiled by a more recent .*?class file version (\\d+)");

    public AdapterFault(String message) {
        super(message);
    }

    /** The JVM's own message speaks of class file versions, which are 44 higher than Java's. */
    public static AdapterFault tooNew(UnsupportedClassVersionError error) {
        Matcher text = TOO_NEW.matcher(String.valueOf(error.getMessage()));
        if (!text.lookingAt()) {
            return new AdapterFault("this Java cannot load a class: " + error.getMessage());
        }
        int needed = Integer.parseInt(text.group(2)) - 44;
        int running = Runtime.version().feature();
        return new AdapterFault(text.group(1).replace('/', '.') + " is compiled for Java " + needed
                + ", and the kit runs on Java " + running + ". Set JAVA_HOME to a JDK " + needed
                + " or later, or compile with --release " + running);
    }

    public static AdapterFault notImplemented(String method, Feature feature) {
        return new AdapterFault(
                "the adapter declares the feature " + feature + ", but its Container does not implement " + method);
    }
}
