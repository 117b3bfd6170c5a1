package dev.beantck.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.known.KnownFailures;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.selfcheck.SelfCheck;
import dev.beantck.core.internal.verdict.FailureGroup;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Summary;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** One suite's run: the self-check, the rules and the summary. */
final class SuiteRun {

    private final String name;
    private final SuiteSettings settings;
    private final Level level;
    private final Profile profile;

    private final KnownFailures known;
    private final int repeat;
    private final boolean records;
    private final Reporting reporting;
    private final Map<RuleFile, Rule> selected = new LinkedHashMap<>();
    private final Runner runner;
    private final List<Result> judged = new ArrayList<>();
    private SelfCheck selfCheck = SelfCheck.SKIPPED;

    /** Reads all input first, so that a bad setting or file costs no time. */
    SuiteRun(Class<?> suite, SuiteSettings settings, Supplier<ContainerAdapter> adapter) {
        this.name = suite.getSimpleName();
        this.settings = settings;
        this.level = settings.level();
        this.profile = settings.profile();
        Catalogue catalogue = settings.catalogue();
        this.known = settings.knownFailures(catalogue);
        this.repeat = settings.repeat();
        this.records = settings.records();
        this.reporting = new Reporting(settings);
        catalogue.matching(settings.globs()).files().stream()
                .map(file -> Map.entry(file, file.read()))
                .sorted(Comparator.comparing(entry -> entry.getValue().rank()))
                .forEachOrdered(entry -> selected.put(entry.getKey(), entry.getValue()));
        selected.values().removeIf(rule -> !level.covers(rule));
        this.runner =
                new Runner(adapter.get(), Optional.of(settings.workFolder().resolve("probes")), settings.timeout());
    }

    /** The self-check adds a test only if it finds a mistake. An unusable adapter would fail every rule alike. */
    Stream<DynamicTest> tests() {
        selfCheck = SelfCheck.of(runner);
        List<DynamicTest> tests = new ArrayList<>();
        if (!selfCheck.mistakes().isEmpty()) {
            IllegalStateException mistakes = new IllegalStateException(
                    "The self-check found that " + String.join("\nIt also found that ", selfCheck.mistakes()),
                    selfCheck.isUsable() ? null : runner.latestException().orElse(null));
            tests.add(test("self-check", () -> {
                throw mistakes;
            }));
        }
        if (selfCheck.isUsable()) {
            Iterator<Trial> trials = runner.prepare(
                            selected.values().stream().map(Rule::scenario).toList())
                    .iterator();
            selected.forEach((file, rule) -> {
                Trial trial = trials.next();
                tests.add(test(rule.id(), () -> verify(rule, file, trial)));
            });
        }
        return tests.stream();
    }

    /** Prints the summary, and fails for what no single rule can show. */
    void finish() {
        runner.close();
        if (!selfCheck.isUsable()) {
            return;
        }
        KnownFailures inForce = records ? known.record(judged, level) : known;
        Summary summary = new Summary(
                judged.stream().map(result -> inForce.apply(result, level)).toList());
        List<String> lines =
                new ArrayList<>(List.of(name + " against Spring " + profile.line() + ": " + summary.totals()));
        lines.addAll(summary.coverage());
        FailureGroup.of(summary.results()).forEach(group -> lines.addAll(group.overview()));
        lines.addAll(summary.advice());
        inForce.warning().ifPresent(lines::add);
        lines.addAll(selfCheck.hints());
        if (records) {
            lines.add(settings.knownFailuresFile() + " now has " + inForce.size() + " entries. Give each a reason.");
        } else if (summary.count(Verdict.FAIL) > 0) {
            lines.add("To accept the failures as known, run once with -D" + Overrides.PREFIX + "record.");
        }
        System.out.println(String.join("\n", lines));

        List<String> problems = new ArrayList<>(inForce.orphans());
        if (summary.count(Verdict.PASS) + summary.count(Verdict.FAIL) + summary.count(Verdict.ERROR) == 0) {
            problems.add("No rule passed, so this run shows nothing: " + summary.totals());
        }
        if (!problems.isEmpty()) {
            throw Reporting.failure(String.join("\n", problems));
        }
    }

    private void verify(Rule rule, RuleFile file, Trial trial) {
        Optional<Trace> approved = file.approved().of(profile);
        Result result = selfCheck.apply(
                Judge.repeatedly(() -> Judge.judge(rule, approved, trial.run(), level), repeat, records));
        judged.add(result);
        if (records && result.verdict() == Verdict.FAIL) {
            throw Reporting.aborted("Recorded as a known failure.");
        }
        reporting.report(records ? result : known.apply(result, level), runner.latestException());
    }

    /** Build tools name a test after its method, unless its source is something else. */
    private static DynamicTest test(String name, Runnable body) {
        URI source = URI.create("beantck:" + URLEncoder.encode(name, UTF_8));
        return DynamicTest.dynamicTest(name, source, body::run);
    }
}
