package dev.beantck.cli.internal.report;

import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Summary;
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
 * @param remarks what no single rule shows
 * @param rerun the command that runs one rule again
 */
public record TargetReport(
        String target,
        String expected,
        int starts,
        List<Result> results,
        Optional<String> problem,
        List<Remark> remarks,
        Function<Rule, String> rerun) {

    /** A sentence about the whole run, and the least exit code that it leads to. */
    public record Remark(String text, int exitCode) {
        public static Remark note(String text) {
            return new Remark(text, ExitCode.SUCCESS);
        }
    }

    public int count(Verdict verdict) {
        return (int) new Summary(results).count(verdict);
    }

    /** The remarks that leave the exit code alone. */
    public List<String> notes() {
        return remarks.stream()
                .filter(remark -> remark.exitCode == ExitCode.SUCCESS)
                .map(Remark::text)
                .toList();
    }

    /** The remarks that fail the run. */
    public List<String> faults() {
        return remarks.stream()
                .filter(remark -> remark.exitCode != ExitCode.SUCCESS)
                .map(Remark::text)
                .toList();
    }

    /** The statement, its source, the reason, the diff and the command that reruns the rule. */
    public List<String> explain(Result result) {
        return Explanation.of(result, expected, target, rerun.apply(result.rule()));
    }

    public int exitCode() {
        if (count(Verdict.ERROR) > 0) {
            return ExitCode.ERROR;
        }
        int ofRules = new Summary(results).conforms() ? ExitCode.SUCCESS : ExitCode.FAILURE;
        return remarks.stream().mapToInt(Remark::exitCode).reduce(ofRules, Math::max);
    }
}
