package dev.beantck.cli.internal.runs;

import dev.beantck.cli.internal.report.Difference;
import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.worker.Session;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.selfcheck.SelfCheck;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.text.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What one target did with the rules.
 *
 * @param outcomes one for each rule, in order; all are broken if there is a problem
 * @param problem why the target could not be fetched or started
 */
public record TargetRun(
        TargetName name,
        Optional<Target> target,
        List<Outcome> outcomes,
        int starts,
        SelfCheck selfCheck,
        List<String> warnings,
        Optional<String> problem) {

    /** The kit's own adapters are checked by its tests, so only a user's gets the self-check. */
    public static TargetRun of(
            Session session, List<Scenario> scenarios, boolean isOnlyTarget, Consumer<Outcome> listener) {
        TargetName name = session.target().name();
        SelfCheck check = name.kind() == TargetName.Kind.ADAPTER ? SelfCheck.of(session::run) : SelfCheck.SKIPPED;
        if (!check.isUsable()) {
            return impossible(
                    name,
                    scenarios.size(),
                    name + " is not usable: " + check.mistakes().get(0));
        }
        // Other targets fill the waiting time, and a user's container may not bear a second copy of itself.
        Batch batch = isOnlyTarget && !name.usesClassPath()
                ? Batch.runWithWaitsAside(session, scenarios, listener)
                : Batch.run(session, scenarios, listener);
        return new TargetRun(
                name,
                Optional.of(session.target()),
                batch.outcomes(),
                batch.starts(),
                check,
                session.warnings(),
                Optional.empty());
    }

    public static TargetRun impossible(TargetName name, int rules, String problem) {
        List<Outcome> outcomes = Collections.nCopies(rules, new Outcome.Broken(problem));
        return new TargetRun(name, Optional.empty(), outcomes, 0, SelfCheck.SKIPPED, List.of(), Optional.of(problem));
    }

    /** This run, if it took place. */
    public TargetRun orThrow() {
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        return this;
    }

    public Difference.NamedOutcome side(int rule) {
        return new Difference.NamedOutcome(name.toString(), outcomes.get(rule));
    }

    public List<TargetReport.Remark> remarks() {
        List<TargetReport.Remark> remarks = new ArrayList<>();
        warnings.forEach(
                warning -> remarks.add(TargetReport.Remark.note("Warning: on " + name + ", " + warning + ".")));
        selfCheck.hints().forEach(hint -> remarks.add(TargetReport.Remark.note(hint)));
        selfCheck
                .mistakes()
                .forEach(mistake ->
                        remarks.add(new TargetReport.Remark("The self-check found that " + mistake, ExitCode.ERROR)));
        return remarks;
    }
}
