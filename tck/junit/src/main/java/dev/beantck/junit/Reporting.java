package dev.beantck.junit;

import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.approvaltests.core.ApprovalFailureReporter;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Says a rule's verdict in JUnit's terms. */
final class Reporting {

    private final SuiteSettings settings;
    private final Optional<ApprovalFailureReporter> reporter;
    private final Path mismatches;

    Reporting(SuiteSettings settings) {
        this.settings = settings;
        this.reporter = settings.reporter();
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
        if (result.comparison().isEmpty()) {
            throw failure(explanation(result));
        }
        new TraceApprover(
                        result,
                        mismatches,
                        traces -> withoutStack(new AssertionFailedError(
                                explanation(result),
                                traces.expected().text(),
                                traces.actual().text(),
                                exception.orElse(null))))
                .verify(reporter);
    }

    static AssertionFailedError failure(String message) {
        return withoutStack(new AssertionFailedError(message));
    }

    static TestAbortedException aborted(String message) {
        return withoutStack(new TestAbortedException(message));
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
