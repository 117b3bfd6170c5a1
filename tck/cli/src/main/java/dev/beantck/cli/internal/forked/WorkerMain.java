package dev.beantck.cli.internal.forked;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.protocol.Decoder;
import dev.beantck.cli.internal.protocol.Encoder;
import dev.beantck.cli.internal.protocol.Request;
import dev.beantck.cli.internal.protocol.TraceJournal;
import dev.beantck.core.internal.compile.Folders;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Plan;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Threading;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.fixtures.internal.model.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The worker JVM: it serves one command's requests for one target, and ends when its standard input does. */
final class WorkerMain {
    private final Decoder in;
    private final Encoder out;
    private final TraceJournal journal;
    private final Optional<Cache> cache;
    private List<Trial> batch = List.of();

    private WorkerMain(SocketChannel channel, Path scratch, Optional<Cache> cache) throws IOException {
        this.in = new Decoder(Channels.newInputStream(channel));
        this.out = new Encoder(Channels.newOutputStream(channel));
        this.journal = new TraceJournal(scratch);
        this.cache = cache;
    }

    /** Takes the socket, the scratch folder, the adapter's class, the threading, the time-out in ms, and any cache. */
    public static void main(String[] args) {
        Path scratch = Path.of(args[1]);
        endWithTheCommand(scratch);
        try {
            SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(args[0]));
            Optional<Cache> cache = args.length > 5 ? Optional.of(new Cache(Path.of(args[5]))) : Optional.empty();
            new WorkerMain(channel, scratch, cache)
                    .serve(args[2], Threading.valueOf(args[3]), Duration.ofMillis(Long.parseLong(args[4])));
        } catch (Throwable e) {
            fail(e instanceof ExecutionException ? Objects.requireNonNullElse(e.getCause(), e) : e, scratch);
        }
    }

    private void serve(String adapter, Threading threading, Duration timeout) throws Exception {
        Runner runner;
        try {
            runner = new Runner(Adapters.create(adapter), cache.map(Cache::probes), timeout, threading);
        } catch (Throwable e) {
            out.optional(Optional.of(Runner.blame(e).message()));
            out.flush();
            // If this JVM ended before the command had taken the connection, the command would see only an exit code.
            Thread.sleep(Long.MAX_VALUE);
            return;
        }
        out.optional(Optional.empty());
        out.list(runner.features(), out::constant);
        while (true) {
            out.flush();
            switch (in.constant(Request.values())) {
                case MISSING -> out.list(scenarios(), scenario -> out.texts(runner.missingFor(scenario)));
                case PREPARE -> {
                    batch = runner.prepare(scenarios(), planStore(in.optional()));
                    out.number(batch.size());
                }
                case RUN -> {
                    List<Trial> range = batch.subList(in.number(), in.number());
                    FutureTask<?> task = new FutureTask<>(() -> runInTurn(range, runner));
                    new Thread(task, Threading.NAME).start();
                    task.get();
                }
            }
        }
    }

    private List<Scenario> scenarios() throws IOException {
        Decoder scenarios = new Decoder(in.bytes());
        return scenarios.list(scenarios::scenario);
    }

    private Plan.Store planStore(Optional<String> key) {
        return key.isPresent() && cache.isPresent() ? new StoredPlan(cache.get(), key.get()) : Plan.Store.NONE;
    }

    /** Gives the number that ran. A container that died may have left its thread locals dirty, so it ends there. */
    private int runInTurn(List<Trial> trials, Runner runner) throws IOException, InterruptedException {
        int count = 0;
        for (boolean died = false; !died && count < trials.size(); count++) {
            int before = runner.starts();
            Outcome outcome = run(trials.get(count));
            out.outcome(outcome);
            out.number(runner.starts() - before);
            out.flush();
            died = outcome instanceof Outcome.Died;
        }
        return count;
    }

    private Outcome run(Trial trial) throws InterruptedException {
        journal.clear();
        ThreadWatch threads = new ThreadWatch();
        Outcome outcome = trial.run(journal::add);
        if (outcome instanceof Outcome.Traced traced) {
            List<String> left = threads.leftBehind();
            if (!left.isEmpty()) {
                String names = String.join(", ", left.subList(0, Math.min(5, left.size())));
                return new Outcome.Died("left threads behind: " + names, traced.trace());
            }
        }
        return outcome;
    }

    private static void fail(Throwable failure, Path scratch) {
        if (failure instanceof IOException) {
            end(scratch); // The command is gone.
        }
        System.err.println(failure);
        Runtime.getRuntime().halt(1);
    }

    /** The system closes the pipe however the command ends, even by {@code kill -9}. */
    private static void endWithTheCommand(Path scratch) {
        InputStream lifeline = System.in;
        System.setIn(InputStream.nullInputStream());
        Thread watcher = new Thread(
                () -> {
                    try {
                        lifeline.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException broken) {
                        // As good as closed.
                    } finally {
                        end(scratch);
                    }
                },
                "beantck-lifeline");
        watcher.setDaemon(true);
        watcher.start();
        Runtime.getRuntime().addShutdownHook(new Thread(WorkerMain::killChildren));
    }

    private static synchronized void end(Path scratch) {
        try {
            killChildren();
            Folders.delete(scratch);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void killChildren() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
}
