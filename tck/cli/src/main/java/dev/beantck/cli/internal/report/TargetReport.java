package dev.beantck.cli.internal.report;

import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the rules say about one target.
 *
 * @param expected what its traces were held against, as in {@code profile 7.1}
 * @param starts how many times a container was started
 * @param problem why the target could not be run at all; every verdict is then an error
 * @param notes what a reader of the verdicts should know
 * @param faults what fails the run although no rule shows it
 * @param rerun the command that runs one rule again
 */
public record TargetReport(
        String target,
        String expected,
        int starts,
        List<Result> results,
        Optional<String> problem,
        List<String> notes,
        List<String> faults,
        Function<Rule, String> rerun) {

    public int count(Verdict verdict) {
        return (int)
                results.stream().filter(result -> result.verdict() == verdict).count();
    }

    /** The statement, its source, the reason, the diff and the command that reruns the rule. */
    public List<String> explain(Result result) {
        return Explanation.of(result, expected, target, rerun.apply(result.rule()));
    }

    public int exitCode() {
        if (count(Verdict.ERROR) > 0) {
            return ExitCode.ERROR;
        }
        return count(Verdict.FAIL) > 0 || count(Verdict.PASS) == 0 || !faults.isEmpty()
                ? ExitCode.FAILURE
                : ExitCode.SUCCESS;
    }
}
