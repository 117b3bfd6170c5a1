package dev.beantck.cli.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.Main;
import dev.beantck.cli.internal.explore.compare.ModelSide;
import dev.beantck.cli.internal.explore.compare.TargetPair;
import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.generate.Dice;
import dev.beantck.cli.internal.explore.generate.Generator;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportIT {
    private static final String RULE = "cycles/late-wrapping-at-refresh-makes-the-bean-twice";

    private static final String HEAD = "statement: s\nbasis: observed\nsource: s\n";

    /** With {@code -Dexport.all} the whole catalogue is checked, and more generated scenarios. */
    private static final boolean ALL = Boolean.getBoolean("export.all");

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void mavenBuildsAProjectThatPrintsTheApprovedTrace() throws Exception {
        assertThat(export(RULE, "--out", folder.toString())).isZero();

        Process maven = new ProcessBuilder("mvn", "-B", "-q")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        // Some versions of Maven reset the colours even in batch mode.
        String printed = new String(maven.getInputStream().readAllBytes(), UTF_8).replace("\033[0m", "");

        Trace approved =
                Catalogue.builtIn().file(RULE).approved().of(Profile.newest()).orElseThrow();
        assertThat(printed).isEqualTo(approved.text());
        assertThat(maven.waitFor()).isZero();
        assertThat(folder.resolve("trace.txt")).hasContent(approved.text());
        assertThat(folder.resolve("pom.xml"))
                .content()
                .containsOnlyOnce("<dependency>")
                .contains("spring-context");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring:7.1", "spring:4.3"})
    void programsPrintWhatTheKitTraces(String target) throws Exception {
        List<Rule> rules =
                Catalogue.builtIn().files().stream().map(RuleFile::read).toList();

        List<ExportedPrograms.Printed> printed =
                ExportedPrograms.run(rules, ALL ? all -> all : CoveringRules::of, target, folder);

        assertAllAlike(printed, 100);
    }

    /** Findings combine words in ways that no rule does. */
    @Test
    void generatedScenariosPrintWhatTheKitTraces() throws Exception {
        Vocabulary words = new Vocabulary(new TargetPair(ModelSide.PLAIN, ModelSide.PLAIN), Level.FULL);
        List<Rule> rules = Stream.generate(new Generator(new Dice(1), words, List.of())::next)
                .limit(ALL ? 1000 : 60)
                .map(scenario -> RuleReader.read("generated", "generated.yaml", HEAD + RuleWriter.write(scenario)))
                .toList();

        assertAllAlike(ExportedPrograms.run(rules, all -> all, "spring:7.1", folder), 50);
    }

    /** The kit is not installed yet, so the build's class path stands in for the project's dependencies. */
    @Test
    void aProjectForTheReferenceContainerRunsItsRuleFile() throws Exception {
        Path rule = Files.writeString(folder.resolve("own.yaml"), HEAD + """
                beans: { a: { hooks: { anyInit: show } } }
                steps: [ start ]
                """);
        Path project = folder.resolve("project");
        assertThat(export(rule.toString(), "reference", "--out", project.toString()))
                .isZero();

        String printed = ExportedPrograms.compileAndRun(
                List.of(project.resolve("src/main/java/reproducer/Main.java")),
                17,
                System.getProperty("java.class.path"),
                "reproducer.Main",
                project);

        assertThat(printed).isEqualTo("start\n  a.anyInit\n    sees a\n");
        assertThat(project.resolve("trace.txt")).hasContent(printed);
    }

    /** Spring destroys them last first, so here no peer plays its own part. */
    @Test
    void peersTakeTheirPartsInTheOrderOfCalls() throws Exception {
        assertThat(printedAlike("""
                peers: [ first, second ]
                beans:
                  first: { hooks: { anyDestroy: show } }
                  second: { hooks: { anyDestroy: publish gone } }
                steps: [ start, close ]
                """))
                .contains("first.anyDestroy\n    sees first\n  second.anyDestroy\n    publish gone");
    }

    @Test
    void duringAQuietStartBeansDoNothingAndOnlyPrototypesGoUnnumbered() throws Exception {
        assertThat(printedAlike("""
                trace: quietStart
                beans:
                  holder: { needs: property target, hooks: constructor }
                  target: { scope: prototype, hooks: { anyInit: throw once } }
                steps: [ start, get target, destroy-singleton holder, get holder ]
                """)).contains("  target.anyInit\n    throws", "gives holder#2{target=target#2}");
    }

    @Test
    void innerBeansAreSetLastAndARefusedObjectIsNumbered() throws Exception {
        assertThat(printedAlike("""
                container: refreshable
                beans:
                  target: { needs: [ inner part, property helper ], hooks: setter }
                  part: {}
                  helper: {}
                steps: [ autowire helper, start ]
                """)).contains("setter(helper=helper#2)\n  target.setter(part=part)");
    }

    @Test
    void namesThatMeanSomethingInJavaStayNames() throws Exception {
        assertThat(printedAlike("""
                beans:
                  main: { needs: [ property class, argument trace as context, property größe-1 as answer ], hooks: [ constructor, setter ] }
                  Main: { hooks: { afterInit: wrap for class } }
                  class: { hooks: { afterPropertiesSet: get string } }
                  trace: { madeBy: staticMethod, hooks: create }
                  string: { aliases: "1", hooks: setBeanName }
                  größe-1: {}
                  initializingBean: { hooks: afterPropertiesSet }
                steps: [ start, get main, get 1 ]
                """)).contains("answer=größe-1");
    }

    @Test
    void refusesWhatItCannotExportAndWritesNothing() throws IOException {
        Path project = folder.resolve("project");
        Path paused =
                Files.writeString(folder.resolve("paused.yaml"), HEAD + "beans: { a: {} }\nsteps: [ start, pause ]");

        assertThat(export(RULE, "boot:4.0.0", "--out", project.toString())).isEqualTo(2);
        assertThat(export(paused.toString(), "spring:4.3", "--out", project.toString()))
                .isEqualTo(2);
        assertThat(export(RULE, "--out", folder.toString())).isEqualTo(2);

        assertThat(output.toString(UTF_8))
                .contains(
                        "cannot export for boot:4.0.0",
                        "cannot export paused for spring:4.3.30, which lacks the context's pause and restart (Feature.PAUSE)",
                        "is in the way");
        assertThat(project).doesNotExist();
    }

    private static void assertAllAlike(List<ExportedPrograms.Printed> printed, int atLeast) {
        assertThat(printed.size()).isGreaterThanOrEqualTo(atLeast);
        assertThat(printed.stream().filter(ExportedPrograms.Printed::differs)).isEmpty();
    }

    private String printedAlike(String scenario) throws Exception {
        Rule rule = RuleReader.read("own/rule", "rule.yaml", HEAD + scenario);
        ExportedPrograms.Printed printed = ExportedPrograms.run(List.of(rule), all -> all, "spring:7.1", folder)
                .get(0);
        assertThat(printed.byProgram()).isEqualTo(printed.byKit());
        return printed.byProgram();
    }

    private int export(String... arguments) {
        return Main.run(
                new Terminal(output, output, false, false),
                Stream.concat(Stream.of("export"), Stream.of(arguments)).toArray(String[]::new));
    }
}
