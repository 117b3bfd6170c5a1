package dev.beantck.cli.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.beantck.fixtures.internal.model.Trace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The running scenario's trace, kept in a mapped file so that it survives its JVM. It is cut off at the file's size. */
public final class TraceJournal {
    private static final int SIZE = 1 << 18;
    private static final int LENGTH = 0;

    private final ByteBuffer content;

    public TraceJournal(Path scratch) throws IOException {
        // Written in full, because a full disk would crash a JVM that writes into a hole of a mapped file.
        try (FileChannel file = FileChannel.open(Files.write(fileIn(scratch), new byte[SIZE]), READ, WRITE)) {
            content = file.map(FileChannel.MapMode.READ_WRITE, 0, SIZE);
        }
        clear();
    }

    public static Trace read(Path scratch) {
        try {
            byte[] bytes = Files.readAllBytes(fileIn(scratch));
            return Trace.parse(
                    new String(bytes, Integer.BYTES, ByteBuffer.wrap(bytes).getInt(LENGTH), UTF_8));
        } catch (IOException | IndexOutOfBoundsException nothingWasRecorded) {
            return new Trace(List.of());
        }
    }

    public void clear() {
        content.clear().putInt(0);
    }

    public void add(String line) {
        byte[] bytes = (line + "\n").getBytes(UTF_8);
        if (bytes.length > content.remaining()) {
            content.limit(content.position());
        } else {
            content.put(bytes).putInt(LENGTH, content.position() - Integer.BYTES);
        }
    }

    private static Path fileIn(Path scratch) {
        return scratch.resolve("journal");
    }
}
