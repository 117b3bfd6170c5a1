package dev.beantck.adapters.spring;

import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.context.ConfigurableApplicationContext;

/** What the whole catalogue says about an altered Spring context. */
record Verdicts(List<Result> results) {

    static Verdicts on(Supplier<ConfigurableApplicationContext> contexts) {
        return of(new SpringAdapter(contexts) {});
    }

    /** Without globs, of all rules. */
    static Verdicts of(SpringAdapter adapter, String... globs) {
        List<RuleFile> files = Catalogue.builtIn().matching(List.of(globs)).files();
        List<Rule> rules = files.stream().map(RuleFile::read).toList();
        try (Runner runner = new Runner(adapter, Optional.of(Path.of("target", "probes")), Duration.ofMinutes(1))) {
            List<Trial> trials =
                    runner.prepare(rules.stream().map(Rule::scenario).toList());
            List<Result> results = new ArrayList<>();
            for (int i = 0; i < rules.size(); i++) {
                results.add(Judge.judge(
                        rules.get(i),
                        files.get(i).approved().of(Profile.newest()),
                        trials.get(i).run(),
                        Level.FULL));
            }
            return new Verdicts(results);
        }
    }

    Verdicts at(Level level) {
        return new Verdicts(
                results.stream().filter(result -> level.covers(result.rule())).toList());
    }

    List<Rule> rules(Verdict verdict) {
        return results.stream()
                .filter(result -> result.verdict() == verdict)
                .map(Result::rule)
                .toList();
    }

    List<String> ids(Verdict verdict) {
        return rules(verdict).stream().map(Rule::id).toList();
    }

    String message(String id) {
        Result result = results.stream()
                .filter(other -> other.rule().id().equals(id))
                .findFirst()
                .orElseThrow();
        return String.join("\n", Explanation.of(result, "approved", "actual", "the command")) + "\n";
    }
}
