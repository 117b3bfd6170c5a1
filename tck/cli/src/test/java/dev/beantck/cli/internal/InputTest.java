package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            verfy                               | unknown command 'verfy'; did you mean 'verify'?
            verify --ofline                     | unknown option '--ofline'; did you mean '--offline'?
            verify sprng:7.1.0                  | did you mean 'spring'?
            verify 6.2.3                        | did you mean 'spring:6.2.3'?
            verify spring:../7                  | name a release
            verify spring:4.2.9                 | from 4.3 on
            verify boot:2.7.0                   | from 3.0 on
            verify spring                       | needs --classpath
            verify spring:7.1.0 --classpath .   | no target uses --classpath
            verify spring --classpath none.jar  | none.jar: no such file
            verify --profile 6.3                | unknown profile '6.3'
            verify --timeout 0                  | from 1 up
            verify --settings none.xml          | none.xml: no such settings file
            verify --known-failures none        | --record writes it
            verify --record                     | --record needs --known-failures
            diff reference                      | see beantck diff --help
            bisect reference spring:7.1.0       | two releases of Spring
            approve reference                   | only from a pinned release
            approve spring:6.2.3                | such as spring:6.2.19
            rules --rule shortcat/*             | did you mean 'shortcut/*'?
            rules --level documentd             | did you mean 'documented'?
            rules --shard 3/2                   | write I/N
            rules --rules none                  | none: no such folder
            explain shortcut/first-object       | did you mean 'shortcut/first-object-wins'?
            """)
    void badUsageIsNamed(String commandLine, String message) {
        Invocation.of((Object[]) commandLine.split(" ")).refuses(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            basis:    | bases:                   | 2 | did you mean 'basis'?
            source:   | basis:                   | 3 | duplicate key 'basis'
            {}        | { hooks: [ beforInit ] } | 5 | did you mean 'beforeInit'?
            get thing | get thin                 | 6 | did you mean 'thing'?
            [ start   | [ [ start }              | 6 | broken YAML
            """)
    void aMistakeInARuleIsNamedWithFileAndLine(String right, String wrong, int line, String message) {
        TextFiles.write(folder.resolve("a.yaml"), OwnRules.looksUp("thing").replace(right, wrong));
        Invocation.of("rules", "--no-built-in", "--rules", folder)
                .refuses(folder.resolve("a.yaml") + ":" + line + ": ", message);
    }

    @Test
    void anEmptyFileAndADuplicateIdAreNamed() {
        TextFiles.write(folder.resolve("shortcut/first-object-wins.yaml"), "");
        Invocation.of("rules", "--no-built-in", "--rules", folder)
                .refuses("first-object-wins.yaml:1: the file is empty");
        Invocation.of("rules", "--rules", folder).refuses("duplicate id 'shortcut/first-object-wins'");
    }

    @Test
    void exploreComposesTheGlobAsOtherCommandsDo() {
        Invocation.of("explore", "reference", "reference", "--rule", "cafe\u0301/*")
                .refuses("'caf\u00e9/*'");
    }

    @Test
    void shardsShareOutEveryRuleOnce() {
        List<String> parts = Stream.of("1/3", "2/3", "3/3")
                .flatMap(shard -> Invocation.of("rules", "--rule", "shortcut/*", "--shard", shard)
                        .exitsWith(0)
                        .out()
                        .lines())
                .toList();
        assertThat(parts)
                .containsExactlyInAnyOrderElementsOf(Invocation.of("rules", "--rule", "shortcut/*")
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void explainShowsTheScenarioAndHowOlderLinesDiffer() {
        OwnRules.approved(folder, "a", "bean");
        TextFiles.write(folder.resolve("a.5.3.approved.txt"), "start\nget bean\n  gives null\n");
        Invocation.of("explain", "a", "--rules", folder)
                .exitsWith(0)
                .prints(
                        "BeanFactory#getBean",
                        "steps: [start, get bean]",
                        "Spring 6.0 to 7.1",
                        "Spring 4.3 to 5.3 differs",
                        "+  gives null");
    }
}
