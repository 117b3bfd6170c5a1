package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.protocol.Answer;
import dev.beantck.cli.internal.protocol.Codec;
import dev.beantck.cli.internal.protocol.Connection;
import dev.beantck.cli.internal.protocol.Request;
import dev.beantck.cli.internal.protocol.TraceJournal;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.core.internal.compile.Folders;
import dev.beantck.fixtures.internal.model.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One worker JVM, seen from the command. It is killed if it overruns a deadline, floods its output or is closed. */
final class Worker implements AutoCloseable {
    /** The exit codes of a JVM that got SIGHUP, SIGINT or SIGTERM. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143);

    /** A private folder for the socket, the journal and temporary files. */
    private final Path scratch;

    private final ServerSocketChannel server;
    private final Path socket;
    private final Optional<ClassArchive> archive;
    private final Process process;
    private final Output output = new Output();
    private final Thread drain;
    private final Thread atShutdown = new Thread(this::cancel);
    private volatile long deadline = Long.MAX_VALUE;
    private volatile String overdue = "";
    private volatile @Nullable String killedBecause;
    private volatile boolean cancelled;
    private @Nullable Connection connection;

    /** How long an answer may take, and the cause of death after that. */
    record TimeLimit(Duration time, String cause) {
        static TimeLimit of(Duration time) {
            return new TimeLimit(time, "hung: its JVM stopped answering");
        }
    }

    /** The worker ended before it answered. The message completes "The container ...". */
    static final class Death extends Exception {
        private static final long serialVersionUID = 1;

        Death(String cause) {
            super(cause, null, false, false);
        }
    }

    /** Starts the JVM and does not wait for it. */
    Worker(Target target, WorkerMode mode) throws IOException {
        scratch = Files.createTempDirectory("beantck").toAbsolutePath();
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        socket = bind(server, scratch);
        archive = ClassArchive.of(target, mode);
        List<String> sharing = archive.map(ClassArchive::flags).orElse(List.of());
        process = new ProcessBuilder(JavaCommand.of(target, mode, sharing, socket, scratch))
                .redirectErrorStream(true)
                .start();
        drain = daemon(() -> output.drain(
                process.getInputStream(),
                () -> kill("flooded its output with more than " + Output.LIMIT_MIB + " MiB")));
        daemon(this::enforceDeadlines);
        try {
            Runtime.getRuntime().addShutdownHook(atShutdown);
        } catch (IllegalStateException shuttingDown) {
            cancel();
        }
    }

    /**
     * Sends the request, if any, and waits for the next answer.
     *
     * @throws CancellationException once the command's own JVM is shutting down
     */
    Answer ask(Optional<Request> request, TimeLimit limit) throws Death {
        output.startCounting();
        overdue = limit.cause();
        deadline = now() + limit.time().toMillis();
        try {
            if (connection == null) {
                connection = new Connection(server.accept());
                Files.deleteIfExists(socket);
            }
            if (request.isPresent()) {
                connection.send(Codec.encode(Request.class, request.get()));
            }
            Answer answer = Codec.decode(Answer.class, connection.receive());
            output.startCounting();
            if (killedBecause == null) {
                return answer;
            }
        } catch (IOException ended) {
            // The cause is worked out below.
        } finally {
            deadline = Long.MAX_VALUE;
        }
        throw new Death(causeOfDeath());
    }

    Trace traceSoFar() {
        return TraceJournal.read(scratch);
    }

    String lastOutput() {
        return output.tail();
    }

    /** Lets the JVM end by itself if it has a class archive to write, which it does on its way out. */
    void saveClasses() {
        if (archive.filter(ClassArchive::isWanted).isPresent()) {
            try {
                process.getOutputStream().close();
            } catch (IOException alreadyGone) {
                return;
            }
            if (hasEndedWithin(Duration.ofMinutes(1)) && process.exitValue() == 0) {
                archive.get().publish();
            }
        }
    }

    @Override
    public void close() {
        dispose();
        try {
            Runtime.getRuntime().removeShutdownHook(atShutdown);
            if (connection != null) {
                connection.close();
            }
        } catch (IllegalStateException | IOException e) {
            // The process is gone, which is all that matters.
        }
    }

    private String causeOfDeath() {
        if (!hasEndedWithin(Duration.ofSeconds(5))) {
            kill("broke its connection to the command");
        }
        try {
            drain.join(1000);
            if (!process.isAlive() && SIGNALLED.contains(process.exitValue())) {
                Thread.sleep(1000); // Ctrl-C may reach the worker before it reaches the command.
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (cancelled || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        String reason = killedBecause;
        if (reason != null) {
            return reason;
        }
        return output.tail().contains("Terminating due to java.lang.OutOfMemoryError")
                ? "ran out of memory"
                : "ended its JVM with exit code " + process.exitValue() + ", by System.exit, halt or a crash";
    }

    private void enforceDeadlines() {
        while (!hasEndedWithin(Duration.ofMillis(500))) {
            if (now() > deadline) {
                kill(overdue);
            }
        }
        try {
            server.close(); // wakes a command that still waits for the connection
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void cancel() {
        cancelled = true;
        dispose();
    }

    private void dispose() {
        kill("was stopped");
        hasEndedWithin(Duration.ofSeconds(5));
        socket.toFile().delete();
        Folders.delete(scratch);
        archive.ifPresent(ClassArchive::discardDraft);
    }

    private void kill(String reason) {
        if (killedBecause == null) {
            killedBecause = reason;
        }
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private boolean hasEndedWithin(Duration time) {
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Gives the socket's path. */
    private static Path bind(ServerSocketChannel server, Path scratch) throws IOException {
        try {
            server.bind(UnixDomainSocketAddress.of(scratch.resolve("socket")));
        } catch (IOException pathTooLong) {
            server.bind(null);
        }
        return ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "beantck-worker");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
