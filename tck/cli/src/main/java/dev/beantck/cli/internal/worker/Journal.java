package dev.beantck.cli.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.fixtures.internal.model.Trace;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The running scenario's trace, kept in a file so that it survives its JVM. */
final class Journal {
    private final RandomAccessFile file;

    Journal(Path scratch) throws IOException {
        this.file = new RandomAccessFile(fileIn(scratch).toFile(), "rw");
    }

    static Trace read(Path scratch) {
        try {
            return Trace.parse(Files.readString(fileIn(scratch)));
        } catch (IOException nothingWasRecorded) {
            return new Trace(List.of());
        }
    }

    void clear() throws IOException {
        file.setLength(0);
    }

    void add(String line) {
        try {
            file.write((line + "\n").getBytes(UTF_8));
        } catch (IOException diskFull) {
            // The trace itself is in memory; only a death would now show less of it.
        }
    }

    private static Path fileIn(Path scratch) {
        return scratch.resolve("journal");
    }
}
