package dev.beantck.cli.internal.explore.compare;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A target without a container, whose trace is a function of the scenario. */
public record ModelSide(String name, Function<Scenario, Outcome> behaviour, Predicate<Scenario> support)
        implements Side {
    public static final ModelSide PLAIN = tracing("plain", scenario -> List.of());

    public static final Vocabulary ALL_WORDS = new Vocabulary(new TargetPair(PLAIN, PLAIN), Level.FULL);

    /** Its trace is {@code start} with the given lines under it. */
    public static ModelSide tracing(String name, Function<Scenario, List<String>> lines) {
        return new ModelSide(name, scenario -> traced(lines.apply(scenario)), scenario -> true);
    }

    static Outcome traced(List<String> lines) {
        return new Outcome.Traced(
                new Trace(Stream.concat(Stream.of("start"), lines.stream().map(line -> "  " + line))
                        .toList()),
                Set.of());
    }

    @Override
    public Optional<Profile> line() {
        return name.equals("plain") ? Optional.of(Profile.newest()) : Optional.empty();
    }

    @Override
    public boolean isBuildOfSpring() {
        return line().isPresent();
    }

    @Override
    public List<Boolean> supports(List<Scenario> scenarios) {
        return scenarios.stream().map(support::test).toList();
    }

    @Override
    public List<Outcome> run(List<Scenario> scenarios) {
        return scenarios.stream()
                .map(scenario ->
                        support.test(scenario) ? behaviour.apply(scenario) : new Outcome.Unsupported(List.of("it")))
                .toList();
    }

    @Override
    public void refresh() {}
}
