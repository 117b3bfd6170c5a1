package dev.beantck.cli.internal.report;

import java.util.List;
import java.util.regex.Pattern;

/** Writes commands that a user can paste into a POSIX shell. */
public final class Shell {
    private static final Pattern HARMLESS = Pattern.compile("[A-Za-z0-9_./:,+-]+");

    private Shell() {}

    /** The kit's command, called as the user called it, with these arguments. */
    @SafeVarargs
    public static String beantck(List<String>... arguments) {
        StringBuilder command = new StringBuilder(quoted(System.getProperty("beantck.command", "beantck")));
        for (List<String> words : arguments) {
            words.forEach(word -> command.append(' ').append(quoted(word)));
        }
        return command.toString();
    }

    static String quoted(String word) {
        return HARMLESS.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
