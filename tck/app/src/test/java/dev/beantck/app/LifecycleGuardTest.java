package dev.beantck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.approvaltests.core.ApprovalFailureReporter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Approving, comparing, and the messages on the way. */
class LifecycleGuardTest {

    @TempDir
    Path folder;

    private Path approved;
    private LifecycleGuard guard;

    @BeforeEach
    void chooseFile() {
        approved = folder.resolve("new folder/kitchen.approved.txt");
        guard = LifecycleGuard.approvedIn(approved);
    }

    @AfterEach
    void clearProperties() {
        System.clearProperty("beantck.approve");
        System.clearProperty("beantck.reporter");
    }

    @Test
    void theFirstRunFailsAndSaysHowToApprove() throws IOException {
        String message = failureOf(Oven.class);

        assertThat(message)
                .contains(
                        "No bean lifecycle has been approved",
                        "create oven",
                        "-Dbeantck.approve=true",
                        approved.toString());
        assertThat(folder).isEmptyDirectory();
        assertThat(Path.of(".approval_tests_temp")).doesNotExist();

        Path received = Path.of(message.lines()
                .filter(line -> line.endsWith(".received.txt"))
                .findFirst()
                .orElseThrow()
                .strip());
        assertThat(received).startsWith(Path.of("target"));
        Files.createDirectories(approved.getParent());
        Files.copy(received, approved);
        verify(Oven.class);
    }

    @Test
    void aChangeIsShownAsADiffAndLeavesTheApprovedFileAlone() throws IOException {
        String text = approve(Oven.class);

        assertThat(failureOf(Oven.class, Timer.class)).contains("differs", "\n+create timer\n");
        assertThat(approved).hasContent(text);
        assertThat(approved.getParent().toFile().list()).hasSize(1);
    }

    @Test
    void anEmptyFileApprovesNothing() throws IOException {
        approve(Oven.class);
        Files.writeString(approved, "");

        assertThat(failureOf(Oven.class)).contains("+create oven");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void theWayThatAnEditorSavedTheFileDoesNotMatter(String encoding) throws IOException {
        String text = approve(Oven.class);

        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\r\n", "\r", " \t\u00A0\n\n  ", "\n# a note\n")) {
                Files.writeString(approved, mark + text.strip().replace("\n", lineEnd), Charset.forName(encoding));
                verify(Oven.class);
            }
        }
        assertThat(failureOf(Timer.class)).contains("-create oven");
    }

    @Test
    void aLegacyEncodingIsNamedAsTheCause() throws IOException {
        Files.writeString(approved, approve(Oven.class) + "create café\n", Charset.forName("windows-1252"));

        assertThatThrownBy(() -> verify(Oven.class)).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void parallelRunsDoNotDisturbEachOther() throws IOException {
        approve(Oven.class);

        IntStream.range(0, 20)
                .mapToObj(i -> CompletableFuture.runAsync(
                        () -> {
                            verify(Oven.class);
                            assertThat(failureOf(Timer.class)).contains("+create timer");
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    @Test
    void aRunnerAndAPlainContextGiveOneTrace() throws IOException {
        approve(Oven.class);
        var runner = new ApplicationContextRunner().withBean("oven", Oven.class);

        guard.verifyRunner(runner);
        assertThatThrownBy(() -> guard.verifyRunner(runner.withBean("timer", Timer.class)))
                .hasMessageContaining("+create timer");
        assertThatThrownBy(() -> guard.verifyRunner(runner.withBean(Baker.class)))
                .hasMessageContainingAll("did not start", "Timer");
    }

    @Test
    void aRecordedParentComesFirstAndDoesNotHearItsChild() {
        try (var parent = Traces.started(Traces.contextOf(Timer.class));
                var child = Traces.contextOf(Baker.class)) {
            child.setParent(parent);

            assertThatThrownBy(() -> guard.verify(child))
                    .message()
                    .containsSubsequence("context 1", "create timer", "context 2", "create baker")
                    .containsOnlyOnce("create baker");
        }
    }

    @Test
    void refusesToGuardNothing() {
        assertThatThrownBy(this::verify).hasMessageContaining("nothing to guard");
        guard = guard.packages("dev.beantck.app", "dev.beantck.ap");
        assertThatThrownBy(() -> verify(Oven.class)).hasMessageContaining("no bean in the package 'dev.beantck.ap'");
    }

    @Test
    void refusesAContextThatStartedUnrecorded() {
        try (var context = new AnnotationConfigApplicationContext(Oven.class)) {
            assertThatThrownBy(() -> guard.verify(context)).hasMessageContaining("started without being recorded");
        }
    }

    @Test
    void aReporterOfTheUsersChoiceIsGivenBothFiles() {
        System.setProperty("beantck.reporter", CopyingReporter.class.getName());
        guard = LifecycleGuard.approvedIn(folder.resolve("copy.txt"));
        failureOf(Oven.class);
        verify(Oven.class);

        System.setProperty("beantck.reporter", "meld");
        assertThatThrownBy(() -> verify(Oven.class)).hasMessageContaining("must name an ApprovalFailureReporter");
    }

    private void verify(Class<?>... beans) {
        try (var context = Traces.contextOf(beans)) {
            guard.verify(context);
        }
    }

    private String approve(Class<?>... beans) throws IOException {
        System.setProperty("beantck.approve", "true");
        verify(beans);
        System.clearProperty("beantck.approve");
        return Files.readString(approved);
    }

    private String failureOf(Class<?>... beans) {
        return assertThatThrownBy(() -> verify(beans))
                .isInstanceOf(AssertionError.class)
                .actual()
                .getMessage();
    }

    static class Oven {}

    static class Timer {}

    record Baker(Timer timer) {}

    public static class CopyingReporter implements ApprovalFailureReporter {
        @Override
        public boolean report(String received, String approved) {
            try {
                Files.copy(Path.of(received), Path.of(approved));
                return true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
