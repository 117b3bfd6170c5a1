package dev.beantck.small;

import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The rules, compiled once for one size and then run with any fault. */
final class Bench implements AutoCloseable {
    private record Case(Rule rule, Optional<Trace> approved, Trial trial) {}

    private static final List<RuleFile> FILES = Catalogue.builtIn().files();
    private static final List<Rule> RULES = FILES.stream().map(RuleFile::read).toList();

    private final Runner runner;
    private final Map<String, Case> cases = new TreeMap<>();
    private final List<Result> sound;
    private volatile Set<Fault> faults = Set.of();

    Bench(Size size) {
        runner = new Runner(
                new SmallAdapter(size, () -> faults), Optional.of(Path.of("target", "probes")), Duration.ofMinutes(1));
        List<Trial> trials = runner.prepare(RULES.stream().map(Rule::scenario).toList());
        for (int i = 0; i < RULES.size(); i++) {
            Rule rule = RULES.get(i);
            cases.put(rule.id(), new Case(rule, FILES.get(i).approved().of(Profile.newest()), trials.get(i)));
        }
        sound = cases.keySet().stream().map(id -> judge(id)).toList();
    }

    /** The results without a fault. */
    List<Result> sound() {
        return sound;
    }

    Result judge(String id, Fault... planted) {
        Case of = Objects.requireNonNull(cases.get(id), () -> "There is no rule " + id);
        faults = Set.of(planted);
        return Judge.judge(of.rule(), of.approved(), of.trial().run(), Level.FULL);
    }

    /** The rules that the sound container passes and this one does not. */
    List<String> newlyFailing(Fault fault) {
        return sound.stream()
                .filter(result -> result.verdict() == Verdict.PASS)
                .map(result -> result.rule().id())
                .filter(id -> judge(id, fault).verdict() != Verdict.PASS)
                .toList();
    }

    @Override
    public void close() {
        runner.close();
    }
}
