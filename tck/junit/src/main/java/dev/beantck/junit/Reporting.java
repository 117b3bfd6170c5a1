package dev.beantck.junit;

import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.approvaltests.core.ApprovalFailureReporter;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Says a rule's verdict in JUnit's terms. */
final class Reporting {

    private final SuiteSettings settings;
    private final ApprovalFailureReporter reporter;
    private final Path mismatches;

    Reporting(SuiteSettings settings) {
        this.settings = settings;
        this.reporter = settings.reporter().orElse((received, approved) -> true);
        this.mismatches = settings.workFolder().resolve("run-" + UUID.randomUUID());
    }

    /** Returns only for a pass. The exception is what the container or its adapter threw, if anything. */
    void report(Result result, Optional<Throwable> thrown) {
        Optional<Throwable> exception = thrown.map(Overflows::shortened);
        if (result.verdict() == Verdict.UNSUPPORTED) {
            throw aborted("Unsupported. " + result.reason());
        }
        if (result.verdict() == Verdict.KNOWN) {
            throw aborted(result.reason());
        }
        if (result.verdict() == Verdict.ERROR) {
            throw withoutStack(new IllegalStateException(explanation(result), exception.orElse(null)));
        }
        Result.Traces traces = result.comparison().orElseThrow(() -> failure(explanation(result)));
        // Equal traces are not enough: the container may have hung after its last line, or be listed as failing.
        if (result.verdict() != Verdict.PASS || !traces.expected().equals(traces.actual())) {
            reporter.report(copy(result, "received", traces.actual()), copy(result, "approved", traces.expected()));
            throw withoutStack(new AssertionFailedError(
                    explanation(result),
                    traces.expected().text(),
                    traces.actual().text(),
                    exception.orElse(null)));
        }
    }

    static AssertionFailedError failure(String message) {
        return withoutStack(new AssertionFailedError(message));
    }

    static TestAbortedException aborted(String message) {
        return withoutStack(new TestAbortedException(message));
    }

    /** A reporter gets copies, since only Spring's traces are approved. */
    private String copy(Result result, String kind, Trace trace) {
        Path file = mismatches.resolve(result.rule().id() + "." + kind + ".txt");
        TextFiles.write(file, trace.text());
        return file.toString();
    }

    private String explanation(Result result) {
        String id = result.rule().id();
        String approved = "approved (Spring " + settings.profile().line() + ")";
        return String.join("\n", Explanation.of(result, approved, "actual", settings.rerun(id)));
    }

    /** The kit's own frames would only push the message off the screen. */
    private static <T extends Throwable> T withoutStack(T thrown) {
        thrown.setStackTrace(new StackTraceElement[0]);
        return thrown;
    }
}
