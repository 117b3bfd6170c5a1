package dev.beantck.core.docs;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words of the rule format mean, read from where that is written down, so that it is written only once. */
final class Meanings {
    private final String manual = TextFiles.read(Checkout.file("docs/rule-format.md"));
    private final String hooks = TextFiles.read(Checkout.file("fixtures/src/main/java/dev/beantck/fixtures/Hook.java"));

    /** The last cell of the first table row below the heading whose first cell has the word. */
    String of(String heading, String word) {
        Matcher row = Pattern.compile(
                        "(?ms)^#+ " + heading + "$.*?^\\|[^|\n]*`" + word + "[` ][^\n]*\\| ([^|\n]+) \\|$")
                .matcher(manual.replace("\\|", " or "));
        if (!row.find()) {
            throw new AssertionError("Give '" + word + "' a table row under '" + heading + "' in docs/rule-format.md");
        }
        return row.group(1).replaceAll("\\[([^]]+)]\\([^)]+\\)", "$1");
    }

    String of(Hook hook) {
        Matcher javadoc = Pattern.compile("/\\*\\*((?:[^*]|\\*(?!/))+)\\*/\\s+" + hook.name() + "\\b")
                .matcher(hooks);
        if (!javadoc.find()) {
            throw new AssertionError("Give Hook." + hook + " a Javadoc comment");
        }
        return javadoc.group(1)
                .replaceAll("\\{@\\w+ ([^}]+)}", "`$1`")
                .replaceAll("[\\s*]+", " ")
                .replaceAll(" Needs .*", "")
                .strip();
    }
}
