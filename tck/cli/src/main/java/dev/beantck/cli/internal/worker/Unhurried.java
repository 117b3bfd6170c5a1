package dev.beantck.cli.internal.worker;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** Lets a stream of small answers gather, because being woken for each costs both ends more than the answer. */
final class Unhurried extends FilterInputStream {
    private static final Duration NAP = Duration.ofMillis(8);

    /** For the last few, a nap would be longer than the wait. */
    private static final int WORTH_A_NAP = 20;

    private final IntSupplier outstanding;
    private boolean drained;

    Unhurried(InputStream in, IntSupplier outstanding) {
        super(in);
        this.outstanding = outstanding;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (drained && outstanding.getAsInt() > WORTH_A_NAP) {
            LockSupport.parkNanos(NAP.toNanos());
        }
        int count = super.read(buffer, offset, length);
        drained = count < length;
        return count;
    }
}
