package dev.beantck.small;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A line of the tables beside this class: a fault or a subject, the sizes that it concerns, and a rule's id. */
record Row(String what, List<Size> sizes, String rule) {
    static List<Row> read(String table) {
        try (InputStream in = Row.class.getResourceAsStream(table)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\\s*\\|\\s*"))
                    .map(cells -> new Row(
                            cells[0], cells[1].chars().mapToObj(Row::size).toList(), cells[2]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Size size(int letter) {
        return switch (letter) {
            case 'a' -> Size.ONE_BY_API;
            case '1' -> Size.ONE;
            case '2' -> Size.TWO;
            case '3' -> Size.THREE;
            default -> throw new IllegalArgumentException("There is no size " + (char) letter);
        };
    }
}
