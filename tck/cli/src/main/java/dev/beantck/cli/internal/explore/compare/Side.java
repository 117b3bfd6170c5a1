package dev.beantck.cli.internal.explore.compare;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;
import java.util.Optional;

/** One of the two targets of an exploration. */
public interface Side {
    String name();

    /** The line under which this target's traces may be approved; empty unless it is Spring. */
    Optional<Profile> line();

    /** Whether it is built from Spring's own classes, as a release or a fork is. */
    boolean isBuildOfSpring();

    /** For each scenario, whether the target has all that it needs. Nothing is run. */
    List<Boolean> supports(List<Scenario> scenarios);

    /** An outcome for each scenario, in order. */
    List<Outcome> run(List<Scenario> scenarios);

    /** Lets go of the classes compiled so far. */
    void refresh();
}
