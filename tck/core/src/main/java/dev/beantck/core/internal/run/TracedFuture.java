package dev.beantck.core.internal.run;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Work that is done at the moment when somebody waits for it, so the trace shows the wait and no timing counts. */
final class TracedFuture extends FutureTask<String> {
    TracedFuture(Run run, String owner) {
        super(() -> run.recorder().line(owner + ".awaited"), owner);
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
