package dev.beantck.cli.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.Main;
import dev.beantck.cli.internal.report.Terminal;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportIT {
    private static final String RULE = "cycles/late-wrapping-at-refresh-makes-the-bean-twice";

    /** With {@code -Dexport.every=1} the whole catalogue is checked. */
    private static final int EVERY = Integer.getInteger("export.every", 12);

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
    @ValueSource(strings = {"spring:7.1", "spring:4.3", "reference"})
    void programsPrintWhatTheKitTraces(String target) throws Exception {
        List<RuleFile> files = Catalogue.builtIn().files();
        List<Rule> rules = IntStream.range(0, files.size())
                .filter(i -> i % EVERY == 0 || files.get(i).id().startsWith("scopes/thread-scope"))
                .mapToObj(i -> files.get(i).read())
                .toList();

        assertThat(Batch.run(rules, target, folder))
                .hasSizeGreaterThan(rules.size() / 2)
                .allSatisfy(printed ->
                        assertThat(printed.byProgram()).as(printed.rule()).isEqualTo(printed.byKit()));
    }

    @Test
    void namesThatMeanSomethingInJavaStayNames() throws Exception {
        Rule rule = RuleReader.read("odd/names", "names.yaml", """
                statement: Odd names.
                basis: observed
                source: none
                beans:
                  main: { needs: [ property class, argument trace as context, property größe-1 as answer ], hooks: [ constructor, setter ] }
                  Main: { hooks: { afterInit: wrap for class } }
                  class: { hooks: { afterPropertiesSet: get string } }
                  trace: { madeBy: staticMethod, hooks: create }
                  string: { aliases: "1", hooks: setBeanName }
                  größe-1: {}
                  initializingBean: { hooks: afterPropertiesSet }
                steps: [ start, get main, get 1 ]
                """);

        Batch.Printed printed = Batch.run(List.of(rule), "spring:7.1", folder).get(0);

        assertThat(printed.byProgram()).isEqualTo(printed.byKit()).contains("answer=größe-1");
    }

    @Test
    void refusesWhatItCannotExportAndWritesNothing() throws IOException {
        Path project = folder.resolve("project");
        Path paused = Files.writeString(
                folder.resolve("paused.yaml"),
                "statement: s\nbasis: observed\nsource: s\nbeans: { a: {} }\nsteps: [ start, pause ]");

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

    private int export(String... arguments) {
        return Main.run(
                new Terminal(output, output, false, false),
                Stream.concat(Stream.of("export"), Stream.of(arguments)).toArray(String[]::new));
    }
}
