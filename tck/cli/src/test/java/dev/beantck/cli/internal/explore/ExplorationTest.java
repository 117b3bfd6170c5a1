package dev.beantck.cli.internal.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.cli.internal.explore.compare.ModelSide;
import dev.beantck.cli.internal.explore.compare.Side;
import dev.beantck.cli.internal.explore.compare.TargetPair;
import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.cli.internal.explore.draft.Validity;
import dev.beantck.cli.internal.explore.finding.FindingFiles;
import dev.beantck.cli.internal.explore.finding.Findings;
import dev.beantck.cli.internal.explore.shrink.Reductions;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Verb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplorationTest {
    private static final Predicate<Scenario> RARE =
            scenario -> does(scenario, Verb.REGISTER_SELF) && has(scenario, Hook.DESTROY);

    @TempDir
    Path folder;

    @Test
    void shrinksUntilNothingCanBeRemoved() {
        List<Findings.Finding> findings =
                explore(showing(RARE, "a.destroy"), 600).findings();

        assertThat(findings).isNotEmpty().allSatisfy(finding -> {
            Scenario smallest = finding.smallest.scenario();
            assertThat(smallest).matches(RARE);
            assertThat(smallest.beans()).hasSizeLessThanOrEqualTo(2);
            assertThat(Reductions.removals(smallest).stream()
                            .map(removal -> Reductions.apply(List.of(removal), smallest)))
                    .noneMatch(RARE.and(Validity::holds));
        });
    }

    @Test
    void aCommonDifferenceIsOneFindingAndHidesNoRareOne() {
        Side faulty = ModelSide.tracing(
                "faulty",
                scenario -> has(scenario, Hook.CONSTRUCTOR)
                        ? List.of("a.constructor")
                        : RARE.test(scenario) ? List.of("a.destroy") : List.of());

        Exploration exploration = explore(faulty, 1000);

        assertThat(exploration.tally().differing).isGreaterThan(400);
        assertThat(exploration.findings())
                .extracting(finding -> finding.symptom.right())
                .containsOnlyOnce("constructor")
                .contains("destroy");
    }

    @Test
    void aWarningHidesNoCallThatComesWithIt() {
        Side faulty = ModelSide.tracing(
                "faulty",
                scenario -> !does(scenario, Verb.THROW)
                        ? List.of()
                        : has(scenario, Hook.DESTROY)
                                ? List.of("logs a warning", "a.destroy")
                                : List.of("logs a warning"));

        assertThat(explore(faulty, 200).findings())
                .extracting(finding -> finding.symptom.right())
                .contains("logs a warning", "destroy");
    }

    @Test
    void aCommonCauseHidesNoRareCauseOfTheSameSymptom() {
        Side faulty =
                showing(scenario -> does(scenario, Verb.THROW) || does(scenario, Verb.REGISTER_SELF), "fails: refused");

        assertThat(explore(faulty, 2000).findings())
                .anyMatch(finding -> does(finding.smallest.scenario(), Verb.THROW))
                .anyMatch(finding -> does(finding.smallest.scenario(), Verb.REGISTER_SELF));
    }

    @Test
    void aFindingIsARuleWithSpringsTraceAndTheSameSeedWritesTheSame() throws IOException {
        explore(showing(RARE, "a.destroy"), 400);
        RuleFile first = Catalogue.in(folder).files().get(0);
        String text = first.text();
        Files.delete(first.path());

        explore(showing(RARE, "a.destroy"), 400);

        assertThat(first.text()).isEqualTo(text);
        assertThat(first.id()).isEqualTo("plain-vs-faulty-seed-1/001-destroy");
        assertThat(first.read().statement()).isEqualTo("faulty shows 'destroy' where plain does not.");
        assertThat(first.approved().of(Profile.newest())).contains(Trace.parse("start"));
    }

    @Test
    void aDifferenceThatDoesNotRepeatIsNoFinding() {
        AtomicInteger runs = new AtomicInteger();

        Exploration exploration = explore(showing(scenario -> runs.incrementAndGet() == 5, "a.destroy"), 20);

        assertThat(exploration.findings()).isEmpty();
        assertThat(exploration.tally().flaky).isOne();
        assertThat(folder).isDirectoryRecursivelyContaining(file -> file.endsWith("flaky.yaml.txt"));
    }

    @Test
    void aStoppedRunIsAFindingOnlyIfTheOtherEnded() {
        Side stopped =
                new ModelSide("stopped", scenario -> new Outcome.Died("hung", Trace.parse("start")), any -> true);
        Side stoppedLater =
                new ModelSide("later", scenario -> new Outcome.Died("hung", Trace.parse("start\nclose")), any -> true);

        assertThat(explore(new TargetPair(stopped, stoppedLater), 10).findings())
                .isEmpty();
        assertThat(explore(stopped, 10).findings())
                .extracting(finding -> finding.symptom.right())
                .containsExactly("no end");
    }

    @Test
    void anAdaptersFaultIsCountedAndItsScenarioKept() {
        Exploration exploration =
                explore(new ModelSide("broken", scenario -> new Outcome.Broken("it threw"), any -> true), 10);

        assertThat(exploration.findings()).isEmpty();
        assertThat(exploration.tally().faulty).isEqualTo(10);
        assertThat(folder.resolve("plain-vs-broken-seed-1/error.yaml.txt"))
                .content()
                .contains("it threw");
    }

    @Test
    void springsOwnClassesCountOnlyBetweenBuildsOfSpring() {
        ScenarioDraft draft = new ScenarioDraft();
        draft.add(new BeanDraft("messageSource")
                .set(Key.IS, Service.MESSAGE_SOURCE)
                .set(Key.DEPENDENCY_CHECK, "true"));

        assertThat(new TargetPair(ModelSide.PLAIN, ModelSide.PLAIN).isFair(draft.toScenario()))
                .isTrue();
        assertThat(new TargetPair(ModelSide.PLAIN, ModelSide.tracing("foreign", scenario -> List.of()))
                        .isFair(draft.toScenario()))
                .isFalse();
    }

    @Test
    void countsTheScenariosThatItLeavesOut() {
        Side small = new ModelSide(
                "small",
                ModelSide.PLAIN.behaviour(),
                scenario -> scenario.beans().size() < 5);

        Tally tally = explore(small, 2000).tally();

        assertThat(tally.scenarios).isEqualTo(2000);
        assertThat(tally.unsupported).isGreaterThan(100);
        assertThat(tally.aboutSpring).isBetween(1, 100);
    }

    @Test
    void theOrdinaryLevelNeitherThrowsNorShrinksToALookupBeforeTheStart() {
        Side faulty = ModelSide.tracing(
                "faulty",
                scenario -> does(scenario, Verb.THROW) || does(scenario, Verb.REMOVE)
                        ? List.of("fails")
                        : does(scenario, Verb.WRAP) && does(scenario, Verb.GET) ? List.of("a.destroy") : List.of());

        assertThat(explore(new TargetPair(ModelSide.PLAIN, faulty), Level.ORDINARY, 500)
                        .findings())
                .isNotEmpty()
                .allSatisfy(finding -> {
                    assertThat(finding.symptom.right()).isEqualTo("destroy");
                    assertThat(finding.smallest.scenario().steps()).first().hasToString("start");
                });
    }

    @Test
    void theOrdinaryLevelCountsWhatItLeavesOutAndStillSeesWhatComesBeforeAFailure() {
        Side failing = ModelSide.tracing("plain", scenario -> List.of("fails: refused"));
        Side after = ModelSide.tracing("after", scenario -> List.of("fails: refused", "a.destroy"));
        Side before = ModelSide.tracing("before", scenario -> List.of("a.destroy", "fails: refused"));

        Tally tally =
                explore(new TargetPair(failing, after), Level.ORDINARY, 100).tally();

        assertThat(tally.differing).isZero();
        assertThat(tally.afterFailure).isEqualTo(100);
        assertThat(tally.quirks).isBetween(10, 100);
        assertThat(explore(new TargetPair(failing, before), Level.ORDINARY, 20).tally().differing)
                .isEqualTo(20);
        assertThat(explore(new TargetPair(failing, after), 20).tally().differing)
                .isEqualTo(20);
    }

    @Test
    void betweenBuildsOfSpringTheOrdinaryLevelExcusesNothing() {
        Side failing = ModelSide.tracing("plain", scenario -> List.of("fails: refused"));
        Side after = ModelSide.tracing("plain", scenario -> List.of("fails: refused", "a.destroy"));

        Tally tally =
                explore(new TargetPair(failing, after), Level.ORDINARY, 100).tally();

        assertThat(tally.differing).isEqualTo(100);
        assertThat(tally.quirks).isZero();
    }

    @Test
    void targetsThatShareNothingAreRefused() {
        Side useless = new ModelSide("useless", ModelSide.PLAIN.behaviour(), any -> false);

        assertThatThrownBy(() -> explore(useless, 500))
                .hasMessage("plain and useless support none of the generated scenarios");
    }

    private Exploration explore(Side other, int count) {
        return explore(new TargetPair(ModelSide.PLAIN, other), count);
    }

    private Exploration explore(TargetPair pair, int count) {
        return explore(pair, Level.FULL, count);
    }

    private Exploration explore(TargetPair pair, Level level, int count) {
        Exploration exploration = new Exploration(pair, level, new FindingFiles(folder, pair, 1, level));
        exploration.run(1, count, List.of(), () -> {});
        return exploration;
    }

    private static Side showing(Predicate<Scenario> when, String line) {
        return ModelSide.tracing("faulty", scenario -> when.test(scenario) ? List.of(line) : List.of());
    }

    private static boolean has(Scenario scenario, Hook hook) {
        return scenario.beans().stream().anyMatch(bean -> bean.callback(hook).isPresent());
    }

    private static boolean does(Scenario scenario, Verb verb) {
        return scenario.actions().stream().anyMatch(action -> action.verb() == verb);
    }
}
