package dev.beantck.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.report.Terminal;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** What a command printed, and its exit code. */
record Invocation(int exitCode, String out, String err) {
    static final Path DISTRIBUTION = Path.of("target/distribution/beantck").toAbsolutePath();

    /** Runs the command line in this JVM. */
    static Invocation of(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode =
                Main.run(new Terminal(out, err, false, false), texts(args).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The packaged command line, to run in the given folder. */
    static ProcessBuilder installed(Path folder, Object... args) {
        return command(DISTRIBUTION.resolve("bin/beantck"), folder, args);
    }

    static ProcessBuilder command(Object program, Path folder, Object... args) {
        ProcessBuilder command = new ProcessBuilder(program.toString()).directory(folder.toFile());
        command.command().addAll(texts(args));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return command;
    }

    static Invocation run(ProcessBuilder command) throws Exception {
        return await(command.start());
    }

    static Invocation await(Process process) throws Exception {
        FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
        new Thread(err).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Invocation(process.waitFor(), out, new String(err.get(), UTF_8));
    }

    Invocation exitsWith(int expected) {
        assertThat(exitCode).as("%s%s", out, err).isEqualTo(expected);
        assertThat(out + err).doesNotContain("\tat ", "\033");
        return this;
    }

    Invocation prints(String... texts) {
        assertThat(out).contains(texts);
        return this;
    }

    void refuses(String... texts) {
        assertThat(exitsWith(2).err).contains(texts);
    }

    private static List<String> texts(Object... args) {
        return Stream.of(args).map(Object::toString).toList();
    }
}
