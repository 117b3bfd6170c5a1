package dev.beantck.cli.internal.worker;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Lets a stream of small answers gather, because being woken for each costs both ends more than the answer. */
final class Unhurried extends FilterInputStream {
    private static final Duration NAP = Duration.ofMillis(8);

    private boolean drained;

    Unhurried(InputStream in) {
        super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (drained) {
            LockSupport.parkNanos(NAP.toNanos());
        }
        int count = super.read(buffer, offset, length);
        drained = count < length;
        return count;
    }
}
