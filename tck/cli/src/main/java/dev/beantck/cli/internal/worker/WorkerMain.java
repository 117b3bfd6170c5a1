package dev.beantck.cli.internal.worker;

import dev.beantck.core.internal.compile.Folders;
import dev.beantck.core.internal.run.Outcome;
import dev.beantck.core.internal.run.Runner;
import dev.beantck.core.internal.run.Trial;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The worker JVM: it serves one command's requests for one target, and ends when its standard input does. */
final class WorkerMain {
    private final Decoder in;
    private final Encoder out;
    private final Journal journal;
    private List<Trial> batch = List.of();

    private WorkerMain(SocketChannel channel, Path scratch) throws IOException {
        this.in = new Decoder(Channels.newInputStream(channel));
        this.out = new Encoder(Channels.newOutputStream(channel));
        this.journal = new Journal(scratch);
    }

    /** Takes the socket, the scratch folder, the adapter's class, the time-out in ms, and the probe cache if any. */
    public static void main(String[] args) {
        Path scratch = Path.of(args[1]);
        endWithTheCommand(scratch);
        try {
            SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(args[0]));
            Optional<Path> cache = args.length > 4 ? Optional.of(Path.of(args[4])) : Optional.empty();
            new WorkerMain(channel, scratch).serve(args[2], Duration.ofMillis(Long.parseLong(args[3])), cache);
        } catch (IOException commandIsGone) {
            end(scratch);
        } catch (Throwable e) {
            System.err.println(e);
            Runtime.getRuntime().halt(1);
        }
    }

    private void serve(String adapter, Duration timeout, Optional<Path> cache)
            throws IOException, InterruptedException {
        Runner runner;
        try {
            runner = new Runner(Adapters.create(adapter), cache, timeout, false);
        } catch (Throwable e) {
            out.optional(Optional.of(Runner.blame(e).message()));
            out.flush();
            return;
        }
        out.optional(Optional.empty());
        out.list(runner.features(), out::constant);
        while (true) {
            out.flush();
            switch (in.constant(Request.values())) {
                case MISSING -> out.list(in.list(in::scenario), scenario -> out.texts(runner.missingFor(scenario)));
                case PREPARE -> {
                    batch = runner.prepare(in.list(in::scenario));
                    out.number(batch.size());
                }
                case RUN -> {
                    int before = runner.starts();
                    out.outcome(run(batch.get(in.number())));
                    out.number(runner.starts() - before);
                }
            }
        }
    }

    private Outcome run(Trial trial) throws IOException, InterruptedException {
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
