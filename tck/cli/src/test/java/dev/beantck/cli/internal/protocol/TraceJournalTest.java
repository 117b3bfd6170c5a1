package dev.beantck.cli.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceJournalTest {
    @TempDir
    Path scratch;

    @Test
    void holdsOnlyTheRunningScenario() throws IOException {
        TraceJournal journal = new TraceJournal(scratch);
        assertThat(TraceJournal.read(scratch).lines()).isEmpty();

        journal.add("a long line of an earlier scenario");
        journal.clear();
        journal.add("get bohnë");

        assertThat(TraceJournal.read(scratch).lines()).containsExactly("get bohnë");
    }

    @Test
    void aTraceThatDoesNotFitIsCutOffWithoutAGap() throws IOException {
        TraceJournal journal = new TraceJournal(scratch);

        journal.add("start");
        journal.add("x".repeat(1 << 20));
        journal.add("close");

        assertThat(TraceJournal.read(scratch).lines()).containsExactly("start");
    }
}
