package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsolationIT {
    static final String HOSTILE = "adapter:" + HostileAdapter.class.getName();
    static final Path CLASSES = Jars.homeOf(HostileAdapter.class);

    @TempDir
    Path folder;

    @Test
    void aContainerThatDamagesItsJvmFailsThatRuleAlone() {
        Map<String, String> causes = Map.of(
                "hang", "hung",
                "exit", "ended its JVM with exit code 0",
                "halt", "ended its JVM with exit code 7",
                "overflow", "overflowed its stack",
                "memory", "ran out of memory",
                "flood", "flooded its output",
                "threads", "left threads behind: stray");
        for (String how : causes.keySet()) {
            OwnRules.approved(folder, how, how);
            OwnRules.approved(folder, how + "-then", "calm");
        }
        OwnRules.approved(folder, "chatter", "chatter");

        Invocation run =
                Invocation.of("verify", HOSTILE, "-cp", CLASSES, "--no-built-in", "--rules", folder, "--timeout", 5);

        run.exitsWith(1).prints("8 passed, 7 failed");
        causes.forEach((how, cause) -> {
            String failure = run.out().substring(run.out().indexOf("FAIL " + how + " "));
            failure = failure.substring(0, failure.indexOf("Rerun"));
            assertThat(failure).contains("The container " + cause);
            if (!how.equals("threads")) {
                assertThat(failure).as("the trace so far").contains("   start\n   get " + how + "\n  -  gives " + how);
            }
        });
    }

    /** Stock targets run their scenarios in a row, and the command keeps their time. */
    @Test
    void aRuleThatHangsStockSpringFailsAlone() {
        OwnRules.approved(folder, "a-before", "bean");
        OwnRules.approved(folder, "c-after", "bean");
        TextFiles.write(folder.resolve("b-stuck.yaml"), """
                statement: Closing ends.
                basis: observed
                source: SmartLifecycle#stop
                container: longStopTimeout
                beans:
                  stuck: { hooks: { stopWithCallback: never-finish } }
                steps: [ start, close ]
                """);
        TextFiles.write(folder.resolve("b-stuck.7.1.approved.txt"), "start\nclose\n");

        Invocation.of("verify", "spring:7.1", "--no-built-in", "--rules", folder, "--timeout", 5)
                .exitsWith(1)
                .prints("FAIL b-stuck", "hung: the scenario did not end within 5.0 s", "stuck.stopWithCallback")
                .prints("2 passed, 1 failed");
    }

    @Test
    void anInterruptedExplorationKeepsItsFindingsAndLeavesNoWorker() throws Exception {
        Path log = folder.resolve("log");
        Process process = Invocation.installed(folder, "explore", "spring:6.2.2", "spring:6.2.3", "--count", 1_000_000)
                .redirectOutput(log.toFile())
                .start();
        while (!Files.readString(log).contains("Found ")) {
            assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
                    .as("ended early")
                    .isFalse();
        }
        List<ProcessHandle> workers = process.descendants().toList();

        assertThat(process.toHandle().destroy()).isTrue();

        assertThat(Invocation.await(process).err()).isEmpty();
        assertThat(workers).hasSize(2).noneMatch(ProcessHandle::isAlive);
        Invocation.of("verify", "spring:6.2.2", "--no-built-in", "--rules", folder.resolve("findings"))
                .exitsWith(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void noProcessOutlivesTheCommand(String signal) throws Exception {
        OwnRules.approved(folder, "spawn", "spawn");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        ProcessBuilder command =
                Invocation.installed(folder, "verify", HOSTILE, "-cp", CLASSES, "--no-built-in", "--rules", ".");
        command.environment().put("BEANTCK_OPTS", "-Djava.io.tmpdir=tmp");
        Process process = command.start();
        while (!Files.exists(folder.resolve("spawned"))) {
            assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
                    .as("ended early")
                    .isFalse();
        }
        List<ProcessHandle> family = process.descendants().toList();
        assertThat(family).as("the worker and its child").hasSize(2);

        // Java treats SIGTERM as it does Ctrl-C's SIGINT, which a build in the background would ignore.
        assertThat(
                        signal.equals("KILL")
                                ? process.toHandle().destroyForcibly()
                                : process.toHandle().destroy())
                .isTrue();

        Invocation ended = Invocation.await(process);
        assertThat(ended.out() + ended.err()).isEmpty();
        for (ProcessHandle member : family) {
            // A process that has ended but was not yet collected has no command any more.
            for (int tries = 0; tries < 400 && member.info().command().isPresent(); tries++) {
                Thread.sleep(50);
            }
            assertThat(member.info().command()).isEmpty();
        }
        assertThat(temporary).isEmptyDirectory();
    }
}
