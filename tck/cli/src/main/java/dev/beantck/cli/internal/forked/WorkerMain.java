package dev.beantck.cli.internal.forked;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.protocol.Answer;
import dev.beantck.cli.internal.protocol.Codec;
import dev.beantck.cli.internal.protocol.Connection;
import dev.beantck.cli.internal.protocol.Request;
import dev.beantck.cli.internal.protocol.TraceJournal;
import dev.beantck.core.internal.compile.Folders;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Plan;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Threading;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.source.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** The worker JVM: it serves one command's requests for one target, and ends when its standard input does. */
final class WorkerMain {
    private final Connection connection;
    private final TraceJournal journal;
    private final Optional<Cache> cache;
    private List<Trial> batch = List.of();

    private WorkerMain(SocketChannel channel, Path scratch, Optional<Cache> cache) throws IOException {
        this.connection = new Connection(channel);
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
            answer(new Answer.Started(Set.of(), Optional.of(Runner.blame(e).message())));
            // If this JVM ended before the command had taken the connection, the command would see only an exit code.
            Thread.sleep(Long.MAX_VALUE);
            return;
        }
        answer(new Answer.Started(runner.features(), Optional.empty()));
        while (true) {
            byte[] message = connection.receive();
            Request request = Codec.decode(Request.class, message);
            if (request instanceof Request.FindMissing find) {
                answer(new Answer.Missing(
                        find.scenarios().stream().map(runner::missingFor).toList()));
            } else if (request instanceof Request.Prepare prepare) {
                batch = runner.prepare(prepare.scenarios(), planStore(prepare, message));
                answer(new Answer.Prepared());
            } else if (request instanceof Request.RunRange range) {
                FutureTask<?> task = new FutureTask<>(() -> runInTurn(batch.subList(range.from(), range.to()), runner));
                new Thread(task, Threading.NAME).start();
                task.get();
            }
        }
    }

    private void answer(Answer answer) throws IOException {
        connection.send(Codec.encode(Answer.class, answer));
    }

    private Plan.Store planStore(Request.Prepare request, byte[] message) {
        return request.stamp().isPresent() && cache.isPresent()
                ? new StoredPlan(cache.get(), new Fingerprint().add(message).hex())
                : Plan.Store.NONE;
    }

    /** A container that died may have left its thread locals dirty, so the thread ends there. */
    private @Nullable Void runInTurn(List<Trial> trials, Runner runner) throws IOException, InterruptedException {
        for (Trial trial : trials) {
            int before = runner.starts();
            Outcome outcome = run(trial);
            answer(new Answer.Ran(outcome, runner.starts() - before));
            if (outcome instanceof Outcome.Died) {
                break;
            }
        }
        return null;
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
