package dev.beantck.junit;

import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.approvaltests.Approvals;
import org.approvaltests.approvers.ApprovalApprover;
import org.approvaltests.core.ApprovalFailureReporter;
import org.approvaltests.core.Options;
import org.approvaltests.core.VerifyResult;
import org.opentest4j.AssertionFailedError;

/**
 * Takes the place of ApprovalTests' file approver, which downloads scripts, writes into the working directory, cannot
 * read a jar and refuses a second comparison with one file.
 */
final class TraceApprover implements ApprovalApprover {

    /** The failure's message holds the diff. */
    private static final ApprovalFailureReporter QUIET = (received, approved) -> true;

    private final Result result;
    private final Result.Comparison traces;
    private final Path folder;
    private final Function<Result.Comparison, AssertionFailedError> failure;

    /** The folder is this run's own, and gets both traces of a mismatch. */
    TraceApprover(Result result, Path folder, Function<Result.Comparison, AssertionFailedError> failure) {
        this.result = result;
        this.traces = result.comparison().orElseThrow();
        this.folder = folder;
        this.failure = failure;
    }

    void verify(Optional<ApprovalFailureReporter> reporter) {
        Approvals.verify(this, new Options(reporter.orElse(QUIET)));
    }

    /** Equal traces are not enough: the container may have hung after its last line, or the rule be listed as failing. */
    @Override
    public VerifyResult approve() {
        return VerifyResult.from(traces.expected().equals(traces.actual()) && result.verdict() == Verdict.PASS);
    }

    @Override
    public VerifyResult reportFailure(ApprovalFailureReporter reporter) {
        reporter.report(written("received", traces.actual()), written("approved", traces.expected()));
        return VerifyResult.FAILURE; // Only Spring's traces are approved, whatever a reporter did to the copy.
    }

    @Override
    public void cleanUpAfterSuccess(ApprovalFailureReporter reporter) {}

    @Override
    public void fail() {
        throw failure.apply(traces);
    }

    private String written(String kind, Trace trace) {
        Path file = folder.resolve(result.rule().id() + "." + kind + ".txt");
        TextFiles.write(file, trace.text());
        return file.toString();
    }
}
