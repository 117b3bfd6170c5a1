package dev.beantck.cli.internal.explore.compare;

import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.worker.Session;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;
import java.util.Optional;

/** A target that runs in a worker JVM. */
public record WorkerSide(Session session) implements Side {

    @Override
    public String name() {
        return session.target().name().toString();
    }

    @Override
    public Optional<Profile> line() {
        Target target = session.target();
        return target.name().kind() == TargetName.Kind.SPRING ? Optional.of(target.profile()) : Optional.empty();
    }

    @Override
    public boolean isBuildOfSpring() {
        return session.features().contains(Feature.SPRING_DETAILS);
    }

    @Override
    public List<Boolean> supports(List<Scenario> scenarios) {
        return session.missingFor(scenarios).stream().map(List::isEmpty).toList();
    }

    @Override
    public List<Outcome> run(List<Scenario> scenarios) {
        return session.run(scenarios);
    }

    @Override
    public void refresh() {
        session.close();
    }
}
