package dev.beantck.cli.internal;

import dev.beantck.cli.internal.target.Target;
import dev.beantck.cli.internal.target.TargetName;
import dev.beantck.core.internal.run.Outcome;
import dev.beantck.fixtures.internal.text.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What one target did with the rules.
 *
 * @param outcomes one for each rule, in order; all are broken if there is a problem
 * @param problem why the target could not be fetched or started
 */
record Run(
        TargetName name,
        Optional<Target> target,
        List<Outcome> outcomes,
        int starts,
        List<String> warnings,
        Optional<String> problem) {

    static Run impossible(TargetName name, int rules, String problem) {
        List<Outcome> outcomes = Collections.nCopies(rules, new Outcome.Broken(problem));
        return new Run(name, Optional.empty(), outcomes, 0, List.of(), Optional.of(problem));
    }

    /** This run, if it took place. */
    Run orThrow() {
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        return this;
    }
}
