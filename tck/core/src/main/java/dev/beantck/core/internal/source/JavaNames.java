package dev.beantck.core.internal.source;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;

/** Turns names from rule files into names that Java accepts. */
public final class JavaNames {
    private JavaNames() {}

    /** A member's name: the name itself where Java allows it. Different names stay different. */
    public static String member(String name) {
        StringBuilder identifier = new StringBuilder();
        name.codePoints().forEach(c -> {
            if (Character.isJavaIdentifierPart(c)) {
                identifier.appendCodePoint(c);
            } else {
                identifier.append('$').append(Integer.toHexString(c)).append('$');
            }
        });
        return SourceVersion.isName(identifier) ? identifier.toString() : "$" + identifier;
    }

    /** Names for so many parameters. */
    static List<String> numbered(int count) {
        return IntStream.range(0, count).mapToObj(i -> "a" + i).toList();
    }

    static String setter(String slot) {
        return "set" + capitalized(member(slot));
    }

    /** A type's name, in ASCII because it becomes a file name, and unique for its content. */
    static String type(String name, String content) {
        StringBuilder ascii = new StringBuilder();
        name.chars().filter(c -> c < 128 && Character.isLetterOrDigit(c)).forEach(ascii::appendCodePoint);
        String stem = ascii.isEmpty() || Character.isDigit(ascii.charAt(0)) ? "Bean" + ascii : ascii.toString();
        return capitalized(stem) + "_" + Fingerprint.of(content);
    }

    private static String capitalized(String name) {
        int first = name.offsetByCodePoints(0, 1);
        return name.substring(0, first).toUpperCase(Locale.ROOT) + name.substring(first);
    }
}
