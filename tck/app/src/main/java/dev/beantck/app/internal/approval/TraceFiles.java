package dev.beantck.app.internal.approval;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Reads traces however an editor saved them, and writes them whole or not at all. */
final class TraceFiles {

    private static final Pattern SPACES = Pattern.compile("[\\h\\uFEFF]+");

    private TraceFiles() {}

    /** The lines that count: no comments, no blank lines and no difference in spacing. */
    static List<String> significantLines(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .lines()
                .map(line -> SPACES.matcher(line).replaceAll(" ").trim())
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    static String read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new UncheckedIOException(file + " is neither UTF-8 nor UTF-16. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
        }
    }

    static void write(Path file, String text) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Files.createDirectories(target.getParent());
            Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
            try {
                Files.writeString(draft, text);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
        }
    }

    /** A trace begins with an ASCII character, so a zero byte gives away UTF-16 that has no byte-order mark. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF) {
            return UTF_16;
        }
        if (bytes[0] == 0) {
            return UTF_16BE;
        }
        return bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}
