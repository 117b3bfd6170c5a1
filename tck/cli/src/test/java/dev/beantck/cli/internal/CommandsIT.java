package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.targets.MavenSettings;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsIT {
    private static final String HOSTILE = IsolationIT.HOSTILE;
    private static final Path CLASSES = IsolationIT.CLASSES;
    private static final String SUPPLIER_RULE = "null-returns/null-from-supplier-is-a-null-bean";

    @TempDir
    Path folder;

    @Test
    void aFailureShowsItsGroundsAndACommandThatRerunsIt() throws Exception {
        OwnRules.approved(folder.resolve("it's mine"), "a $b/lost", "lost");
        OwnRules.approved(folder.resolve("it's mine"), "fine", "fine");

        Invocation first = Invocation.run(Invocation.installed(
                folder,
                "verify",
                HOSTILE,
                "-cp",
                CLASSES,
                "--no-built-in",
                "--rules",
                "it's mine",
                "--json",
                "r.json",
                "--junit-xml",
                "r.xml"));

        first.exitsWith(1)
                .prints("A bean can be had by its name.", "BeanFactory#getBean", "-  gives lost", "1 passed, 1 failed");
        assertThat(Files.readString(folder.resolve("r.json")).replaceAll("\\s+(?=[\"{:\\d])", ""))
                .contains("\"formatVersion\":1", "\"starts\":2", "{\"rule\":\"fine\",\"verdict\":\"pass\"");
        var xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("r.xml").toFile());
        assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains("-  gives lost");
        String rerun = first.out()
                .lines()
                .filter(line -> line.contains("Rerun: "))
                .findFirst()
                .orElseThrow();
        Invocation.run(Invocation.command("sh", folder, "-c", rerun.replace("Rerun:", "")))
                .exitsWith(1)
                .prints("0 passed, 1 failed");
    }

    @Test
    void knownFailuresAreRecordedExcusedAndKeptFresh() throws IOException {
        Path rules = folder.resolve("rules");
        OwnRules.approved(rules, "lost", "lost");
        OwnRules.approved(rules, "fine", "fine");
        Object[] verify = {
            "verify",
            HOSTILE,
            "-cp",
            CLASSES,
            "--no-built-in",
            "--rules",
            rules,
            "--known-failures",
            folder.resolve("known")
        };

        Invocation.of(Stream.concat(Stream.of(verify), Stream.of("--record")).toArray())
                .exitsWith(0)
                .prints("1 known");
        Invocation.of(verify).exitsWith(0).prints("1 passed, 0 failed, 1 known");
        OwnRules.approved(rules, "lost", "found");
        Invocation.of(verify).exitsWith(1).prints("but it now passes");
        Files.delete(rules.resolve("lost.yaml"));
        Invocation.of(verify).exitsWith(1).prints("unknown rule 'lost'");
    }

    @Test
    void anOldReleaseFailsByTheNewestProfileAndPassesByItsOwn() {
        Invocation.of("verify", "spring:4.3.30", "--profile", "7.1", "--rule", "null-returns/*")
                .exitsWith(1)
                .prints("+  gives null");
        Invocation.of("verify", "spring:4.3.30.RELEASE", "--rule", "null-returns/*")
                .exitsWith(0)
                .prints("(profile 4.3)", "Judged ");
    }

    @Test
    void aTargetThatCannotStartDoesNotSinkTheMatrix() {
        Invocation.of("matrix", "adapter:no.Such", "reference", "--rule", SUPPLIER_RULE)
                .prints("error           pass      " + SUPPLIER_RULE, "1 passed")
                .refuses("cannot start adapter:no.Such: there is no class no.Such");
    }

    @Test
    void aRunThatShowsNothingIsNoSuccess() {
        Invocation.of("verify", "spring:4.3", "--rule", SUPPLIER_RULE)
                .exitsWith(1)
                .prints("No rule passed");
        Invocation.of("diff", "spring:4.3", "reference", "--rule", SUPPLIER_RULE)
                .exitsWith(2)
                .prints("spring:4.3.30 lacks an instance Supplier (Feature.SUPPLIERS)", "nothing was compared");
    }

    @Test
    void diffExitsWithOneOnlyForADifference() {
        Invocation.of(
                        "diff",
                        "spring:4.3",
                        "spring:7.1",
                        "--rule",
                        "null-returns/null-keeps-last-object",
                        "--rule",
                        SUPPLIER_RULE)
                .exitsWith(1)
                .prints("--- spring:4.3.30", "1 different, 1 supported by one");
        Invocation.of("diff", "spring:4.3", "spring:4.3", "--rule", "null-returns/*")
                .exitsWith(0)
                .prints(" 0 different");
    }

    @Test
    void bisectNamesTheRelease() {
        Invocation.of("bisect", "spring:6.2.0", "spring:6.2.19", "--rule", "cycles/late-wrapping*")
                .exitsWith(1)
                .prints("changed in 6.2.3, against 6.2.2");
    }

    @Test
    void approveWritesOnlyWhatIsAskedFor() throws IOException {
        TextFiles.write(folder.resolve("one.yaml"), OwnRules.looksUp("one"));
        TextFiles.write(folder.resolve("two.yaml"), OwnRules.looksUp("two"));
        Invocation.of("verify", "reference", "--rules", folder, "--rule", "one")
                .exitsWith(2)
                .prints("beantck approve --rules " + folder + " --rule one");

        Invocation.of("approve", "spring:7.1", "--rules", folder, "--dry-run")
                .exitsWith(1)
                .prints("+  gives two", "2 would change");
        assertThat(folder.toFile().list()).hasSize(2);
        Invocation.of("approve", "spring:7.1", "--rules", folder, "--rule", "one")
                .exitsWith(0)
                .prints("1 written");

        assertThat(folder.toFile().list()).hasSize(3);
        assertThat(Files.readString(folder.resolve("one.7.1.approved.txt"))).isEqualTo("start\nget one\n  gives one\n");
    }

    @Test
    void aBareSpringIsTheOneOnTheClassPathInItsOrder() {
        String classPath = Stream.of("6.2.2", "6.2.19")
                .flatMap(version -> stock(version).stream())
                .filter(jar -> jar.getFileName().toString().matches("(spring-(?!web)|micrometer).*"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));

        Invocation run = Invocation.of(
                "verify", "spring", "--classpath", classPath, "--rule", "cycles/late-wrapping*", "--rule", "*servlet*");

        run.exitsWith(1).prints("spring (profile 6.2)", " 1 failed", " 0 unsupported");
    }

    static List<Path> stock(String version) {
        try (Targets targets = new Targets(List.of(), MavenSettings.of(Optional.empty(), false), Cache.ofUser())) {
            return targets.resolve(TargetName.parse("spring:" + version)).classPath();
        }
    }
}
