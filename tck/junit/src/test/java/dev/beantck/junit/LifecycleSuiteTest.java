package dev.beantck.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class LifecycleSuiteTest {

    private final Map<String, String> properties = new HashMap<>();

    @TempDir
    private Path folder;

    @BeforeEach
    void writeRules() {
        rule("passes", "documented", "good: { hooks: constructor }", "good.constructor");
        rule("differs", "observed", "bad: { hooks: constructor }", "other.constructor");
        rule("lacks", "observed", "lazy: { lazy: true }", "");
        set("rules", folder.resolve("rules"));
    }

    @Test
    void eachRuleIsATestOfItsName() {
        Launch launch = launch(Suites.Plain.class);

        assertThat(launch.passed()).containsExactly("own/passes");
        assertThat(launch.failed()).containsExactly("own/differs");
        assertThat(launch.output()).startsWith("""
                Plain against Spring 7.1: 1 passed, 1 failed, 0 known, 1 unsupported, 0 errors
                Judged 2 of 3 rules. By area:
                   2/3   own
                1 ordinary rule: a call of constructor differs
                    own/differs
                Rules that one addition to the adapter would unlock:
                    1  lazy-init (Feature.LAZY_BEANS)
                """);
        assertThat(launch.thrownBy("own/lacks"))
                .singleElement()
                .isInstanceOfSatisfying(
                        TestAbortedException.class,
                        aborted -> assertThat(aborted).hasMessage("Unsupported. Needs lazy-init (Feature.LAZY_BEANS)"));
    }

    @Test
    void aMismatchHasBothTracesAndACommand() {
        set("profile", "6.2");

        AssertionFailedError error = (AssertionFailedError)
                launch(Suites.Plain.class).thrownBy("own/differs").get(0);

        assertThat(error.getExpected().getValue()).isEqualTo("start\n  other.constructor\n");
        assertThat(error.getActual().getValue()).isEqualTo("start\n  bad.constructor\n");
        assertThat(error.getMessage()).contains("""
                        It differs.
                        Source (observed): here
                        The trace differs from the approved one.
                        --- approved (Spring 6.2)
                        +++ actual
                        @@ -1,2 +1,2 @@
                         start
                        -  other.constructor
                        +  bad.constructor
                        Rerun: mvn test '-Dtest=Suites$Plain' -Dbeantck.rule=own/differs\
                        """).endsWith(" -Dbeantck.profile=6.2");
    }

    @Test
    void whatTheContainerThrewIsTheCause() {
        assertThat(launch(Suites.Refusing.class).thrownBy("own/passes").get(0))
                .hasRootCauseMessage("no good")
                .hasMessageMatching("(?s).*The container threw .*no good.*");
    }

    @Test
    void aStackOverflowShowsOnlyTheCallsThatRepeat() {
        Throwable failure =
                launch(Suites.Overflowing.class).thrownBy("own/passes").get(0);

        assertThat(failure).hasMessageContaining("The container overflowed its stack");
        assertThat(failure.getCause()).isInstanceOf(StackOverflowError.class).hasNoCause();
        assertThat(failure.getCause().getStackTrace())
                .extracting(StackTraceElement::getMethodName)
                .containsExactly("make");
    }

    @Test
    void aRunInWhichNothingPassedFails() {
        set("rule", "own/lacks");

        assertThat(launch(Suites.Plain.class).suiteFailures())
                .containsExactly(
                        "No rule passed, so this run shows nothing: 0 passed, 0 failed, 0 known, 1 unsupported, 0 errors");
    }

    @Test
    void theDocumentedLevelLeavesOutObservedRules() {
        set("level", "documented");

        Launch launch = launch(Suites.Plain.class);

        assertThat(launch.succeeded()).isTrue();
        assertThat(launch.results().testEvents().started().count()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"essential, 1", "ordinary, 2", "full, 3"})
    void aLevelChoosesRulesByRank(String level, int rules) {
        rule("passes", "documented\nrank: essential", "good: { hooks: constructor }", "good.constructor");
        rule("differs", "observed\nrank: quirk", "bad: { hooks: constructor }", "other.constructor");
        set("level", level);

        Launch launch = launch(Suites.Plain.class);

        assertThat(launch.results().testEvents().started().count()).isEqualTo(rules);
        assertThat(launch.succeeded()).isEqualTo(!level.equals("full"));
    }

    @Test
    void aHangFailsItsRuleEvenAfterTheLastLine() {
        set("timeout", "2");

        Launch launch = launch(Suites.Hanging.class);

        assertThat(launch.thrownBy("own/passes").get(0)).hasMessageContaining("did not end within 2.0 s");
        assertThat(launch.thrownBy("own/differs").get(0)).hasMessageContaining("+  bad.constructor");
    }

    @Test
    void recordedFailuresAreKnownUntilTheyGoStale() {
        set("knownFailures", folder.resolve("known.yaml"));
        set("record", true);
        assertThat(launch(Suites.Plain.class).succeeded()).isTrue();

        set("record", false);
        Launch known = launch(Suites.Plain.class);
        assertThat(known.succeeded()).isTrue();
        assertThat(known.thrownBy("own/differs").get(0)).hasMessage("Known failure.");

        rule("differs", "observed", "bad: { hooks: constructor }", "bad.constructor");
        assertThat(launch(Suites.Plain.class).thrownBy("own/differs").get(0))
                .isInstanceOf(AssertionFailedError.class)
                .hasMessageContaining("but it now passes");

        assertThat(folder.resolve("rules/own/differs.yaml").toFile().delete()).isTrue();
        assertThat(launch(Suites.Plain.class).suiteFailures())
                .singleElement()
                .asString()
                .contains("lists the unknown rule 'own/differs'");
    }

    @Test
    void theEntryOfABuiltInRuleThatHasChangedIsOnlyOutdated() {
        String id = "scopes/singleton-created-once-at-startup";
        TextFiles.write(
                folder.resolve("known.yaml"),
                "formatVersion: 1\nfailures: { " + id + ": { diff: '- start', checksum: old } }");
        set("knownFailures", folder.resolve("known.yaml"));
        set("rule", id + ", own/passes");

        Launch launch = launch(Suites.Plain.class);

        assertThat(launch.succeeded()).isTrue();
        assertThat(launch.output()).contains("is outdated for " + id);
    }

    @Test
    void repeatedRunsExposeLuck() {
        assertThat(launch(Suites.Lucky.class).passed()).contains("own/passes");

        set("repeat", 3);
        assertThat(launch(Suites.Lucky.class).thrownBy("own/passes").get(0))
                .hasMessageContainingAll("does not do the same in every run", "-  good.constructor");

        set("knownFailures", folder.resolve("known.yaml"));
        set("record", true);
        launch(Suites.Lucky.class);
        assertThat(folder.resolve("known.yaml"))
                .content()
                .containsOnlyOnce("varies: true")
                .contains("own/differs");
    }

    @Test
    void parallelRunsHaveFilesOfTheirOwnAndNoReporterApproves() {
        properties.put("junit.jupiter.execution.parallel.enabled", "true");
        properties.put("junit.jupiter.execution.parallel.mode.default", "concurrent");
        properties.put("junit.jupiter.execution.parallel.mode.classes.default", "concurrent");
        set("reporter", Suites.Accepting.class.getName());

        Launch launch = launch(Suites.Plain.class, Suites.Twin.class);

        assertThat(launch.passed()).containsExactly("own/passes", "own/passes");
        assertThat(launch.failed()).containsExactly("own/differs", "own/differs");
        assertThat(Suites.Accepting.RECEIVED)
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allSatisfy(
                        file -> assertThat(file).startsWith(Path.of("target")).hasContent("start\n  bad.constructor"));
        assertThat(folder.resolve("rules/own/differs.7.1.approved.txt"))
                .content()
                .contains("other");
        assertThat(Path.of(".approval_tests_temp")).doesNotExist();
    }

    @Test
    void theSelfCheckFailsTheRunEvenIfNoRuleMeetsTheMistake() {
        set("rule", "own/passes");

        Launch launch = launch(Suites.Boastful.class);

        assertThat(launch.passed()).containsExactly("own/passes");
        assertThat(launch.thrownBy("self-check").get(0)).hasMessageContaining("does not implement typeOf");
    }

    @Test
    void anUnusableAdapterRunsNoRuleAndRecordsNothing() {
        set("knownFailures", folder.resolve("known.yaml"));
        set("record", true);

        assertThat(launch(Suites.Empty.class).failed()).containsExactly("self-check");
        assertThat(launch(Suites.Misspelt.class).suiteFailures())
                .containsExactly("java.lang.AutoCloseable has no method 'clos'; did you mean 'close'?");
        assertThat(folder.resolve("known.yaml")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            level         | documnted  | did you mean 'documented'?
            profile       | 6.3        | unknown profile '6.3'
            timeout       | -1         | expected seconds
            repeat        | 0          | expected a number from 1
            rule          | own/pases  | did you mean 'own/passes'?
            rules         | absent     | no such folder of rules
            knownFailures | absent.yml | cannot read: no such file
            record        | yes        | unknown value 'yes'
            reporter      | Meld       | not the name of an ApprovalFailureReporter
            """)
    void aBadSettingIsNamed(String setting, String value, String message) {
        set(setting, value);

        assertThat(launch(Suites.Plain.class).suiteFailures())
                .singleElement()
                .asString()
                .contains(message);
    }

    private Launch launch(Class<?>... suites) {
        return Launch.of(properties, suites);
    }

    private void set(String setting, Object value) {
        properties.put("beantck." + setting, value.toString());
    }

    private void rule(String name, String basis, String bean, String event) {
        Path area = folder.resolve("rules/own");
        TextFiles.write(
                area.resolve(name + ".yaml"),
                "statement: It %s.\nbasis: %s\nsource: here\nbeans: { %s }\nsteps: start".formatted(name, basis, bean));
        TextFiles.write(area.resolve(name + ".7.1.approved.txt"), "start\n  " + event);
    }
}
