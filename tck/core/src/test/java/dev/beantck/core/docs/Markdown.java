package dev.beantck.core.docs;

import dev.beantck.fixtures.internal.model.Rule;
import java.util.List;

/** A page under construction. */
final class Markdown {
    private final StringBuilder page = new StringBuilder();

    Markdown(String title) {
        block("<!-- Generated from fixtures/rules. Rewrite with: " + GeneratedDocsTest.REWRITE + " -->");
        block("# " + title);
    }

    /** Makes a rule's words safe in a paragraph and in a table. */
    static String text(String words) {
        return words.replaceAll("[\\\\`*<>|\\[\\]]", "\\\\$0").replaceAll("\\s+", " ");
    }

    static String link(Rule rule, String label) {
        return "[" + text(label) + "](../fixtures/rules/" + rule.id() + ".yaml)";
    }

    void block(String markdown) {
        page.append(page.isEmpty() ? "" : "\n").append(markdown.strip()).append('\n');
    }

    void table(List<String> headings, List<List<String>> rows) {
        StringBuilder table = new StringBuilder(row(headings)).append("|---".repeat(headings.size()) + "|\n");
        rows.forEach(cells -> table.append(row(cells)));
        block(table.toString());
    }

    @Override
    public String toString() {
        return page.toString();
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
