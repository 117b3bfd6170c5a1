package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.invoke;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The exported class {@code Trace}, which prints the trace. It gets only the members that the program has asked for.
 * They come from a template, in which a line {@code === name ...} starts the part that declares those names.
 */
final class TraceClass {
    private record Part(List<String> names, String text) {}

    static final ClassName NAME = ExportedNames.MAIN.peerClass("Trace");

    private static final Pattern NO_CODE = Pattern.compile("\"[^\"\n]*\"|/\\*.*?\\*/");

    private final Set<String> used = new HashSet<>();

    CodeBlock call(String method, Object... arguments) {
        used.add(method);
        return invoke(NAME, method, arguments);
    }

    ClassName type(String name) {
        used.add(name);
        return NAME.nestedClass(name);
    }

    /** For when the rest of the program is written. */
    String source() {
        List<String> pieces = List.of(template("trace-class.txt").split("(?m)^=== "));
        List<Part> parts = pieces.stream()
                .skip(1)
                .map(piece -> piece.split("\n", 2))
                .map(piece -> new Part(List.of(piece[0].split(" ")), piece[1].strip()))
                .toList();
        List<Part> kept = List.of();
        for (int known = 0; known < used.size(); ) {
            known = used.size();
            kept = parts.stream()
                    .filter(part -> !Collections.disjoint(part.names(), used))
                    .toList();
            kept.forEach(part -> Collections.addAll(
                    used, NO_CODE.matcher(part.text()).replaceAll("").split("\\W+")));
        }
        String imports = pieces.get(0)
                .lines()
                .filter(line -> used.stream().anyMatch(name -> line.endsWith("." + name + ";")))
                .collect(Collectors.joining("\n"));
        String members = kept.stream()
                .flatMap(part -> ("\n" + part.text()).lines())
                .map(line -> ("    " + line).stripTrailing())
                .collect(Collectors.joining("\n"));
        return """
                package %s;

                %s

                /** Prints the trace, and has the helper classes that Main needs. */
                public final class Trace {%s
                }
                """.formatted(NAME.packageName(), imports, members);
    }

    static String template(String name) {
        try (InputStream in = Objects.requireNonNull(TraceClass.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
