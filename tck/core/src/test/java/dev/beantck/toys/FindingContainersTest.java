package dev.beantck.toys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.Isolation;
import dev.beantck.core.Mark;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.selfcheck.SelfCheck;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Containers that find their classes by themselves. Each scenario must see its own beans and no others. */
class FindingContainersTest {

    private static final String FIRST = "beans: {a: {hooks: postConstruct}}, steps: [start, get a]";
    private static final String SECOND =
            "beans: {b: {hooks: postConstruct}, a: {defined: false}}, steps: [start, get a]";
    private static final List<String> TRACES = List.of(
            "start\n  a.postConstruct\nget a\n  gives a\n",
            "start\n  b.postConstruct\nget a\n  fails: refused by the container\n",
            "start\n  a.postConstruct\nget a\n  gives a\n");

    static class Scanning implements ContainerAdapter {
        @Override
        public Dialect dialect() {
            return Dialect.empty()
                    .annotation(Hook.POST_CONSTRUCT, Mini.OnStart.class)
                    .mark(Mark.PROPERTY, Finder.Wire.class)
                    .mark(Mark.INJECT, Finder.Wire.class)
                    .mark(Mark.QUALIFIER, Finder.Wire.class)
                    .components(bean -> "@dev.beantck.toys.Finder.Component(\"" + bean.name() + "\")");
        }

        @Override
        public Set<Feature> features() {
            return Set.of(Feature.PROPERTIES);
        }

        @Override
        public Container create(Setup setup) {
            return Container.startedBy(() -> start(setup), Finder::get, finder -> {});
        }

        Finder start(Setup setup) throws Exception {
            return Finder.scanning(setup.classLoader(), "beantck");
        }
    }

    static class Indexed extends Scanning {
        @Override
        public Dialect dialect() {
            return super.dialect().annotationProcessors(() -> List.of(new Indexer()));
        }

        @Override
        Finder start(Setup setup) throws Exception {
            return Finder.indexed(setup.classLoader());
        }
    }

    static class ByName extends Scanning {
        @Override
        Finder start(Setup setup) throws Exception {
            return Finder.byName(setup.definitions().stream()
                    .map(bean -> bean.type().getName())
                    .toList());
        }
    }

    static class Reloaded extends ByName {
        @Override
        public Isolation isolation() {
            return Isolation.CONTAINER;
        }
    }

    @Test
    void aScanFindsOneScenario() {
        assertThat(Toys.run(new Scanning(), FIRST, SECOND, FIRST)).isEqualTo(TRACES);
    }

    @Test
    void withoutSetterCallsAPropertyIsAnAnnotatedField() {
        assertThat(Toys.run(
                        new Scanning(),
                        "beans: {a: {}, b: {needs: property a}}, steps: [start, get b]",
                        "beans: {a: {}, b: {needs: method a}}, steps: start",
                        "beans: {a: {}, b: {needs: [property a as x, field b as x]}}, steps: start"))
                .containsExactly(
                        "start\nget b\n  gives b{a=a}\n",
                        "Unsupported[missing=[Feature.SETTER_CALLS]]",
                        "Unsupported[missing=[Definition.properties without Mark.PROPERTY]]");
    }

    @Test
    void anAnnotationProcessorSeesOneScenario() {
        assertThat(Toys.run(new Indexed(), FIRST, SECOND, FIRST)).isEqualTo(TRACES);
    }

    @Test
    void whatAProcessorRefusesFailsTheRuleAndIsNoError() {
        Result result = Toys.verify(new Indexed(), "initialization/private-namesakes-both-run")
                .values()
                .iterator()
                .next();

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.reason()).isEqualTo("The container refused the beans at compile time: must be public.");
    }

    @Test
    void aReloadedContainerFindsProbesByNameAndForgetsItsStatics() {
        assertThat(Toys.run(new Reloaded(), FIRST, SECOND, FIRST)).isEqualTo(TRACES);
    }

    @Test
    void theSelfCheckSaysWhenReloadingIsNeeded() {
        SelfCheck check = Toys.selfCheck(new ByName());

        assertThat(check.isUsable()).isFalse();
        assertThat(check.mistakes())
                .singleElement()
                .asString()
                .contains("cannot load the probes", "Isolation.CONTAINER");
    }

    @Test
    void aContainerThatStartsInItsConstructorTakesNoEarlyCalls() {
        String lookup = "beans: {a: {hooks: {postConstruct: get b}}, b: {}}, steps: start";
        Scanning boastful = new Scanning() {
            @Override
            public Set<Feature> features() {
                return Set.of(Feature.EARLY_CALLS);
            }
        };

        assertThat(Toys.run(new Scanning(), lookup, "beans: {a: {}}, steps: get a"))
                .containsOnly("Unsupported[missing=[Feature.EARLY_CALLS]]");
        assertThat(Toys.run(boastful, lookup).get(0)).startsWith("Broken").contains("EARLY_CALLS");
        assertThat(Toys.run(new Scanning(), "beans: {a: {hooks: {postConstruct: throw}}}, steps: [start, get a]")
                        .get(0))
                .endsWith("fails: thrown by a bean\nget a\n  fails: refused by the container\n");
    }
}
