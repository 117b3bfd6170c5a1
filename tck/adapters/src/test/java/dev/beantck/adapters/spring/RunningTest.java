package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Scenarios that users could write and the catalogue has no reason to. */
class RunningTest {
    @AutoClose
    private static final Runner RUNNER = new Runner(new SpringAdapter(), Optional.empty(), Duration.ofMinutes(1));

    @Test
    void namesThatJavaForbidsStayNames() {
        assertThat(traceOf("""
                beans:
                  "null": {}
                  class: {}
                  7-größe: { madeBy: staticMethod }
                  名前.x: { needs: [ property null, field class, argument 7-größe ], initMethod: wait, methods: { wait: {} } }
                steps: [ start, get 名前.x ]
                """))
                .containsExactly(
                        "start", "  名前.x.wait", "get 名前.x", "  gives 名前.x{null='null', class=class, 7-größe=7-größe}");
    }

    @Test
    void aBeanCalledNullDoesNotLookLikeNoBean() {
        assertThat(traceOf("""
                beans: { "null": {}, user: { needs: [ property null as set, setter null as unset ] } }
                steps: [ start, get user ]
                """)).endsWith("  gives user{set='null', unset=null}");
    }

    @Test
    void endlessRecursionIsStopped() {
        Outcome outcome = run("""
                beans: { echo: { hooks: { onEvent: publish again } } }
                steps: [ start ]
                """).get(0);

        assertThat(outcome).isInstanceOfSatisfying(Outcome.Died.class, died -> {
            assertThat(died.cause()).contains("nested deeper than the limit of 40");
            assertThat(died.traceSoFar().lines()).startsWith("start", "  echo.onEvent(refreshed)", "    publish again");
        });
    }

    @Test
    void anEndlessTraceIsStopped() {
        Outcome outcome = run("beans: { loud: { hooks: { onEvent: [" + "show, ".repeat(200) + "] } } }\n"
                        + "steps: [ start, " + "publish x, ".repeat(60) + "]")
                .get(0);

        assertThat(outcome).isInstanceOfSatisfying(Outcome.Died.class, died -> {
            assertThat(died.cause()).contains("limit of 10000 lines");
            assertThat(died.traceSoFar().lines()).hasSize(Trace.MAX_LINES);
        });
    }

    @Test
    void aProbeThatDoesNotCompileSpoilsOnlyItsOwnScenario() {
        List<Outcome> outcomes = run(
                "beans: { narrow: { methods: { m: { visibility: private }, super.m: {} } } }\nsteps: start",
                "beans: { fine: { hooks: constructor } }\nsteps: start");

        assertThat(outcomes.get(0))
                .isInstanceOfSatisfying(
                        Outcome.Broken.class,
                        broken -> assertThat(broken.message()).contains("does not compile", "weaker access"));
        assertThat(outcomes.get(1)).isInstanceOf(Outcome.Traced.class);
    }

    @Test
    void anyOrderSortsCallsWithWhatIsNestedUnderThem() {
        assertThat(traceOf("""
                trace: anyOrder
                beans: { z: { hooks: { constructor: get m } }, m: {}, a: { hooks: { constructor: throw } } }
                steps: [ start ]
                """))
                .containsExactly(
                        "start",
                        "  a.constructor",
                        "    throws",
                        "  z.constructor",
                        "    get m",
                        "      gives m",
                        "  fails: thrown by a bean");
    }

    @Test
    void aSecondRunOfOneTrialStartsAfresh() {
        Trial trial = RUNNER.prepare(
                        List.of(scenario("beans: { a: { hooks: { constructor: throw once } } }\nsteps: start")))
                .get(0);

        assertThat(trial.run()).isEqualTo(trial.run());
    }

    private static List<String> traceOf(String text) {
        return ((Outcome.Traced) run(text).get(0)).trace().keepingOnly(Set.of()).lines();
    }

    private static List<Outcome> run(String... texts) {
        return RUNNER.prepare(Stream.of(texts).map(RunningTest::scenario).toList()).stream()
                .map(Trial::run)
                .toList();
    }

    private static Scenario scenario(String text) {
        return RuleReader.read("a/b", "b.yaml", "statement: s\nbasis: observed\nsource: t\n" + text)
                .scenario();
    }
}
