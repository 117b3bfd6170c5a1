package dev.beantck.core.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.ContextEvent;
import dev.beantck.core.Mark;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Witness;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FailureGroupTest {
    @Test
    void failuresComeByRankAndThoseThatBeginAlikeTogether() {
        List<FailureGroup> groups = FailureGroup.of(List.of(
                judged("q", "quirk", "a.postConstruct", ""),
                judged("o1", "ordinary", "gives a", "gives null"),
                judged("o2", "ordinary", "a.postConstruct", ""),
                judged("o3", "ordinary", "wrapper(b, by p)#2.postConstruct", ""),
                judged("fine", "essential", "a.destroy", "a.destroy"),
                judged("e", "essential", "p.afterInit(wrapper(a, by p))", "fails: refused by the container")));

        assertThat(groups.stream().flatMap(group -> group.overview().stream()))
                .containsExactly(
                        "1 essential rule: an exception of the container's in place of a call of BeanPostProcessor.postProcessAfterInitialization",
                                "    e",
                        "2 ordinary rules: a call of @PostConstruct is missing", "    o2, o3",
                        "1 ordinary rule: the result of a lookup differs", "    o1",
                        "1 quirk: a call of @PostConstruct is missing", "    q");
    }

    @Test
    void aCallThatHasMovedIsNeitherMissingNorExtra() {
        assertThat(FailureGroup.of(List.of(
                        judged("a", "ordinary", "a.destroy\n  b.destroy", "b.destroy\n  a.destroy"),
                        judged("b", "ordinary", "a.destroy", "a.destroy\n  a.destroy"))))
                .extracting(FailureGroup::symptom)
                .containsExactly(
                        "a call of DisposableBean.destroy is out of order",
                        "a call of DisposableBean.destroy is not expected");
    }

    @Test
    void bothExplanationsShowTheContainersExceptionAndTheFullOneSpringsWords() {
        Witness init = new Witness(Witness.Kind.ANY_INIT, List.of("postConstruct"), List.of("a"));
        Result result = judged("e", "essential", "p.afterInit(a)", "")
                .with(new Outcome.Remarks(List.of(init), List.of("Boom: no")));

        assertThat(Explanation.of(result, "x", "y", "again"))
                .endsWith(
                        "The container threw Boom: no",
                        "Here afterInit is BeanPostProcessor.postProcessAfterInitialization.",
                        "Here anyInit is @PostConstruct.",
                        "Rerun: again");
        assertThat(Explanation.brief(result, "again"))
                .containsExactly("s", "- p.afterInit(a)", "The container threw Boom: no", "Rerun: again");
    }

    @Test
    void aRunawayTraceIsCutAndGroupedByItsEnd() {
        Outcome died = new Outcome.Died("overflowed its stack", Trace.parse("start" + "\n  a.constructor".repeat(500)));
        Result result = Judge.judge(rule("r", "ordinary"), Optional.of(Trace.parse("start")), died, Level.FULL);

        assertThat(Explanation.of(result, "x", "y", "again"))
                .hasSizeLessThan(25)
                .contains("+... and 488 more lines");
        assertThat(FailureGroup.of(List.of(result)).get(0).symptom()).isEqualTo("The container overflowed its stack.");
    }

    @Test
    void whateverAnAdapterCanLackHasATermOfSprings() {
        Stream<Enum<?>> constants = Stream.<Enum<?>[]>of(
                        Hook.values(), Feature.values(), Mark.values(), Service.values(), ContextEvent.values())
                .flatMap(Stream::of);

        assertThat(constants
                        .map(constant -> constant.getDeclaringClass().getSimpleName() + "." + constant.name())
                        .filter(name -> SpringTerms.ofMissing(List.of(name)).equals(name)))
                .as("only those that no rule needs")
                .containsExactly("Mark.PROPERTY", "Mark.CONSTRUCTOR");
    }

    private static Result judged(String id, String rank, String expected, String actual) {
        return Judge.judge(
                rule(id, rank),
                Optional.of(Trace.parse("start\n  " + expected)),
                new Outcome.Traced(Trace.parse("start\n  " + actual), Set.of()),
                Level.FULL);
    }

    private static Rule rule(String id, String rank) {
        return RuleReader.read(
                id, id, "{statement: s, basis: observed, rank: " + rank + ", source: t, beans: {x: {}}, steps: start}");
    }
}
