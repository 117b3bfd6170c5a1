package dev.beantck.adapters.spring.internal.fork;

import dev.beantck.core.internal.dialect.AdapterFault;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a mapping.
 *
 * @param from Spring's package or class
 * @param to the fork's; empty if a method stays in its class
 * @param fromMethod empty unless the line is about a method
 */
record Rename(String text, String from, String fromMethod, String to, String toMethod) {
    static final String EVERY_METHOD = "*";

    private static final String WORD = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*";
    private static final String NAME = "(" + WORD + "(?:\\." + WORD + ")*)";
    private static final String METHOD = "(" + WORD + "|\\*)";
    private static final Pattern OF_TYPES = Pattern.compile(NAME + "\\s*->\\s*" + NAME);
    private static final Pattern OF_METHODS =
            Pattern.compile(NAME + "#" + METHOD + "\\s*->\\s*(?:" + NAME + "#)?" + METHOD);

    static Rename parse(String text) {
        Matcher types = OF_TYPES.matcher(text);
        if (types.matches() && isClass(types.group(1)) == isClass(types.group(2))) {
            return new Rename(text, types.group(1), "", types.group(2), "");
        }
        Matcher methods = OF_METHODS.matcher(text);
        if (methods.matches()
                && isClass(methods.group(1))
                && methods.group(2).equals(EVERY_METHOD) == methods.group(4).equals(EVERY_METHOD)) {
            String home = Objects.requireNonNullElse(methods.group(3), "");
            return new Rename(text, methods.group(1), methods.group(2), home, methods.group(4));
        }
        throw new AdapterFault("cannot read '" + text + "' in the mapping. Write 'a.package -> another.package',"
                + " 'Class -> Other', 'Class#method -> other', 'Class#method -> Other#other' or 'Class#* -> Other#*'");
    }

    static String simpleName(String name) {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    boolean isOfPackage() {
        return !isClass(from);
    }

    boolean isOfMethod() {
        return !fromMethod.isEmpty();
    }

    boolean isOfClass() {
        return !isOfPackage() && !isOfMethod();
    }

    /** Whether the left side is this class, or a package that holds it. */
    boolean covers(String type) {
        return isOfPackage()
                ? type.startsWith(from + ".")
                : type.equals(from)
                        || (type.startsWith(Mapping.SPRING) && simpleName(type).equals(from));
    }

    String leftSide() {
        return isOfMethod() ? from + "#" + fromMethod : from;
    }

    private static boolean isClass(String name) {
        return Character.isUpperCase(simpleName(name).codePoints().findFirst().orElse(0));
    }
}
