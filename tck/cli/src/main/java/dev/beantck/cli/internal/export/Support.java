package dev.beantck.cli.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes the class {@code Trace}, which prints the trace, with only the members that the program uses. They come from
 * resources, in which a line {@code === name ...} starts the part that declares those names.
 */
final class Support {
    private record Part(List<String> names, String text) {}

    private static final Pattern NO_CODE = Pattern.compile("\"[^\"\n]*\"|/\\*.*?\\*/");
    private static final Pattern USE_OF_TRACE = Pattern.compile("\\bTrace\\.(\\w+)");
    private static final Pattern WORD = Pattern.compile("\\w+");

    private Support() {}

    static String traceClass(String containerResource, String program) {
        Set<String> imports = new TreeSet<>();
        List<Part> parts = new ArrayList<>();
        for (String resource : List.of("common.txt", containerResource)) {
            List<String> pieces = List.of(resource(resource).split("(?m)^=== "));
            pieces.get(0).lines().filter(line -> !line.isBlank()).forEach(imports::add);
            for (String piece : pieces.subList(1, pieces.size())) {
                int end = piece.indexOf('\n');
                parts.add(new Part(
                        List.of(piece.substring(0, end).split(" ")),
                        piece.substring(end).strip()));
            }
        }
        Set<String> used = new HashSet<>();
        USE_OF_TRACE.matcher(program).results().forEach(use -> used.add(use.group(1)));
        List<Part> kept = List.of();
        for (int known = 0; known < used.size(); ) {
            known = used.size();
            kept = parts.stream()
                    .filter(part -> !Collections.disjoint(part.names(), used))
                    .toList();
            kept.forEach(part -> used.addAll(wordsOf(part.text())));
        }
        imports.removeIf(line -> !used.contains(line.replaceAll(".*\\.|;", "")));
        String members = kept.stream().map(Part::text).collect(Collectors.joining("\n\n"));
        return "package " + Names.PACKAGE + ";\n\n" + String.join("\n", imports)
                + "\n\n/** Prints the trace. Nothing in here bears on what the container does. */\npublic final class Trace {\n"
                + members.replaceAll("(?m)^(?=.)", "    ") + "\n}\n";
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Support.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> wordsOf(String code) {
        return WORD.matcher(NO_CODE.matcher(code).replaceAll(""))
                .results()
                .map(word -> word.group())
                .toList();
    }
}
