package dev.beantck.cli.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lines of Java source, indented by their braces. */
final class Code {
    private final List<String> lines = new ArrayList<>();

    /** Names in rule files hold nothing that needs escaping. */
    static String quoted(String name) {
        return '"' + name + '"';
    }

    static String quoted(List<String> names) {
        return names.stream().map(Code::quoted).collect(Collectors.joining(", "));
    }

    Code line(String line) {
        lines.add(line);
        return this;
    }

    Code add(Code more) {
        lines.addAll(more.lines);
        return this;
    }

    Code block(String head, Code body) {
        if (body.isEmpty()) {
            return line(head + " {}");
        }
        line(head + " {");
        body.lines.forEach(line -> lines.add(line.isEmpty() ? line : "    " + line));
        return line("}");
    }

    /** Adds a member of a class, with an empty line before it and each leading annotation on a line of its own. */
    Code member(String head, Code body) {
        return member(new Code().block(head, body));
    }

    Code member(Code member) {
        if (!isEmpty() && !member.isEmpty()) {
            line("");
        }
        for (String line : member.lines) {
            lines.addAll(
                    line.startsWith("@")
                            ? List.of(line.split("(?<=\\)|@[\\w.]{1,200}) +(?=@|[a-z])(?![^(]*\\))"))
                            : List.of(line));
        }
        return this;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
