package dev.beantck.toys;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.selfcheck.SelfCheck;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs rules and scenarios on a toy container. */
final class Toys {

    private static final Catalogue CATALOGUE = Catalogue.builtIn();

    private Toys() {}

    static Runner runner(ContainerAdapter adapter) {
        return new Runner(adapter, Optional.of(Path.of("target", "probes")), Duration.ofMinutes(1));
    }

    static SelfCheck selfCheck(ContainerAdapter adapter) {
        try (Runner runner = runner(adapter)) {
            return SelfCheck.of(runner);
        }
    }

    /** The results of the matching rules, by id. */
    static Map<String, Result> verify(ContainerAdapter adapter, String... globs) {
        List<RuleFile> files = CATALOGUE.matching(List.of(globs)).files();
        List<Rule> rules = files.stream().map(RuleFile::read).toList();
        List<Outcome> outcomes = outcomes(adapter, rules.stream().map(Rule::scenario));
        Map<String, Result> results = new TreeMap<>();
        for (int i = 0; i < files.size(); i++) {
            Optional<Trace> approved = files.get(i).approved().of(Profile.newest());
            results.put(files.get(i).id(), Judge.judge(rules.get(i), approved, outcomes.get(i), Level.FULL));
        }
        return results;
    }

    /** For each scenario its trace, or else its outcome as text. */
    static List<String> run(ContainerAdapter adapter, String... scenarios) {
        Stream<Scenario> read = Stream.of(scenarios)
                .map(text -> RuleReader.read("a/b", "b", "{statement: s, basis: observed, source: t, " + text + "}")
                        .scenario());
        return outcomes(adapter, read).stream()
                .map(outcome -> outcome instanceof Outcome.Traced traced
                        ? traced.trace().text()
                        : outcome.toString())
                .toList();
    }

    private static List<Outcome> outcomes(ContainerAdapter adapter, Stream<Scenario> scenarios) {
        try (Runner runner = runner(adapter)) {
            return runner.prepare(scenarios.toList()).stream().map(Trial::run).toList();
        }
    }
}
