package dev.beantck.cli.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Drains what a worker prints. It keeps only the end, which may say why the JVM died. */
final class Output {
    static final int LIMIT_MIB = 8;
    private static final int KEPT = 2000;

    private String tail = "";
    private long count;

    /** Returns when the stream ends, or calls back once one request has printed more than the limit. */
    void drain(InputStream stream, Runnable onFlood) {
        byte[] buffer = new byte[1 << 16];
        try (stream) {
            for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                synchronized (this) {
                    int kept = Math.min(read, KEPT);
                    tail += new String(buffer, read - kept, kept, UTF_8);
                    tail = tail.substring(Math.max(0, tail.length() - KEPT));
                    count += read;
                    if (count > (long) LIMIT_MIB << 20) {
                        onFlood.run();
                        return;
                    }
                }
            }
        } catch (IOException closed) {
            // The worker is gone.
        }
    }

    synchronized void startCounting() {
        count = 0;
    }

    synchronized String tail() {
        return tail.strip();
    }
}
