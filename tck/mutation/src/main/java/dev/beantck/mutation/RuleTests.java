package dev.beantck.mutation;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.pitest.testapi.AbstractTestUnit;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestUnit;

/** One test for each rule. PIT starts a JVM for each mutated class, so an area is prepared only when it is needed. */
final class RuleTests {

    /** Follows the id of a rule that failed by running out of time. */
    static final String HUNG = " hung";

    private static final String TIMEOUT = "beantck.mutation.timeout";
    private static final String SUBJECT = "beantck.mutation.subject";
    private static final String GLOBS = "beantck.mutation.rules";

    private final Subject subject = Subject.valueOf(System.getProperty(SUBJECT));
    private final Catalogue catalogue =
            catalogue(List.of(System.getProperty(GLOBS).split(",", -1)));
    private final Duration timeout = Duration.ofSeconds(Long.getLong(TIMEOUT));
    private final Map<String, Supplier<Result>> prepared = new HashMap<>();

    /** The options of a JVM in which an instance gives these rules on this subject. */
    static List<String> jvmOptions(Subject subject, List<String> globs, int timeoutSeconds) {
        return List.of(
                "-D" + TIMEOUT + "=" + timeoutSeconds,
                "-D" + SUBJECT + "=" + subject,
                "-D" + GLOBS + "=" + String.join(",", globs));
    }

    List<TestUnit> all() {
        return catalogue.ids().stream().<TestUnit>map(RuleTest::new).toList();
    }

    static Catalogue catalogue(List<String> globs) {
        return Catalogue.in(Path.of("fixtures/rules"))
                .matching(globs.stream().filter(glob -> !glob.isEmpty()).toList());
    }

    static String ruleOf(String testName) {
        return testName.substring(testName.lastIndexOf('.') + 1);
    }

    private Result run(String id) {
        if (!prepared.containsKey(id)) {
            prepare(id.substring(0, id.indexOf('/')));
        }
        return Objects.requireNonNull(prepared.get(id)).get();
    }

    private void prepare(String area) {
        List<RuleFile> files = catalogue.matching(List.of(area + "/*")).files();
        Runner runner =
                new Runner(subject.adapter(), Optional.of(subject.folder().resolve("probes")), timeout);
        List<Rule> rules = files.stream().map(RuleFile::read).toList();
        List<Trial> trials = runner.prepare(rules.stream().map(Rule::scenario).toList());
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            Trial trial = trials.get(i);
            Optional<Trace> approved = files.get(i).approved().of(Profile.newest());
            prepared.put(rule.id(), () -> Judge.judge(rule, approved, trial.run(), Level.FULL));
        }
    }

    private final class RuleTest extends AbstractTestUnit {

        RuleTest(String id) {
            super(new Description(id, RuleTests.class));
        }

        /** A rule must fail twice, so that neither an accident of timing nor a busy machine kills a mutant. */
        @Override
        public void execute(ResultCollector collector) {
            String id = getDescription().getName();
            collector.notifyStart(getDescription());
            Optional<Result> failure = failureOf(id).flatMap(first -> failureOf(id));
            if (failure.isEmpty()) {
                collector.notifyEnd(getDescription());
                return;
            }
            collector.notifyEnd(
                    new Description(hung(failure.get()) ? id + HUNG : id, RuleTests.class),
                    new AssertionError(failure.get().reason()));
        }

        private Optional<Result> failureOf(String id) {
            Result outcome = run(id);
            if (hung(outcome)) {
                awaitBusyScenarios();
            }
            return Optional.of(outcome)
                    .filter(result -> result.verdict() == Verdict.FAIL || result.verdict() == Verdict.ERROR);
        }

        private boolean hung(Result result) {
            return result.reason().contains("hung:");
        }

        /** One that was merely slow ends soon. One that spins would slow down all later mutants, so PIT ends the JVM. */
        private void awaitBusyScenarios() {
            while (Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread ->
                            thread.getName().contains("beantck") && thread.getState() == Thread.State.RUNNABLE)) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
    }
}
