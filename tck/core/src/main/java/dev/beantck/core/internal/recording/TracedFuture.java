package dev.beantck.core.internal.recording;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Work that is done at the moment when somebody waits for it, so the trace shows the wait and no timing counts. */
public final class TracedFuture extends FutureTask<String> {
    public TracedFuture(Recorder recorder, String owner) {
        super(() -> recorder.line(owner + ".awaited"), owner);
    }

    @Override
    public String get() throws InterruptedException, ExecutionException {
        run();
        return super.get();
    }

    @Override
    public String get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException {
        return get();
    }
}
