package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void theDistributionRunsFromAnyFolderThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("my link"), Invocation.DISTRIBUTION.resolve("bin/beantck"));

        assertThat(Invocation.run(Invocation.command(link, folder, "--version"))
                        .exitsWith(0)
                        .out())
                .matches("beantck \\d+\\.\\d+\\.\\d+\n");
        Invocation.run(Invocation.command(link, folder, "--help")).exitsWith(0).prints("verify", "bisect");
        Invocation.run(Invocation.command(link, folder, "rules", "--rule", "shortcut/*"))
                .exitsWith(0)
                .prints("shortcut/first-object-wins");
        ProcessBuilder withoutJava = Invocation.command(link, folder, "rules");
        withoutJava.environment().put("JAVA_HOME", folder.toString());
        Invocation.run(withoutJava).refuses("cannot find " + folder + "/bin/java");
    }

    /** The names go through a script, because this JVM's own locale may be unable to spell them. */
    @ParameterizedTest
    @CsvSource({"C, en", "tr_TR.ISO-8859-9, tr"})
    void anyLocaleGivesTheSameResult(String locale, String language) throws Exception {
        TextFiles.write(
                folder.resolve("rule"), OwnRules.looksUp("İıç").replace("{}", "{ hooks: [ afterPropertiesSet ] }"));
        TextFiles.write(folder.resolve("trace"), "start\n  İıç.afterPropertiesSet\nget İıç\n  gives İıç\n");
        TextFiles.write(folder.resolve("script"), """
                mkdir 'şu yer' && mv rule 'şu yer/ölçü.yaml' && mv trace 'şu yer/ölçü.7.1.approved.txt'
                "$1" matrix reference --no-built-in --rules 'şu yer' --rule 'öl*'
                status=$?
                rm -r 'şu yer'
                exit $status
                """);
        ProcessBuilder command =
                Invocation.command("sh", folder, "script", Invocation.DISTRIBUTION.resolve("bin/beantck"));
        command.environment().put("LC_ALL", locale);
        command.environment().put("JAVA_TOOL_OPTIONS", "-Duser.language=" + language);

        Invocation.run(command).exitsWith(0).prints("pass      ölçü");
    }

    @Test
    void aHugeFileIsRefusedUnderASmallHeap() throws Exception {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("huge.yaml").toFile(), "rw")) {
            file.setLength(1L << 30);
        }
        ProcessBuilder command = Invocation.installed(folder, "verify", "reference", "--rules", ".");
        command.environment().put("BEANTCK_OPTS", "-Xmx32m");
        Invocation.run(command).refuses("huge.yaml", "1 MiB");
    }

    @Test
    void aCheckoutIsBuiltOnceAndAgainOnlyWhenItsCodeChanges() throws Exception {
        Path checkout = checkoutWithAStandInForMaven();
        ProcessBuilder rules = Invocation.command(checkout.resolve("tck/beantck"), folder, "rules");
        rules.environment().merge("PATH", folder.resolve("bin").toString(), (path, bin) -> bin + ":" + path);

        Process one = rules.start();
        Process other = rules.start();
        Invocation.await(one).exitsWith(0).prints("area/first");
        Invocation.await(other).exitsWith(0).prints("area/first");
        OwnRules.approved(checkout, "fixtures/rules/area/second", "bean");
        Invocation.run(rules).exitsWith(0).prints("area/second");
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);

        TextFiles.write(checkout.resolve("tck/core/src/main/New.java"), "");
        Files.createSymbolicLink(checkout.resolve("tck/cli/target/launcher/lock"), Path.of(Long.toString(one.pid())));
        Invocation.run(rules).exitsWith(0);
        assertThat(Files.readAllLines(checkout.resolve("builds")))
                .as("a dead build's lock is taken over")
                .hasSize(2);

        Files.delete(checkout.resolve("tck/core/src/main/New.java"));
        Files.createFile(checkout.resolve("broken"));
        Invocation.run(rules).refuses("does not compile", "the build failed");
    }

    private Path checkoutWithAStandInForMaven() throws IOException {
        Path checkout = folder.resolve("my checkout");
        TextFiles.write(checkout.resolve("pom.xml"), "");
        for (String module : List.of("fixtures", "reference-impl", "tck/core", "tck/adapters", "tck/cli")) {
            TextFiles.write(checkout.resolve(module + "/pom.xml"), "");
            Files.createDirectories(checkout.resolve(module + "/src/main"));
        }
        OwnRules.approved(checkout, "fixtures/rules/area/first", "bean");
        Files.copy(Path.of("../beantck"), checkout.resolve("tck/beantck"), StandardCopyOption.COPY_ATTRIBUTES);
        TextFiles.write(folder.resolve("bin/mvn"), """
                #!/bin/sh
                if [ -f broken ]; then echo 'does not compile'; exit 1; fi
                echo "$@" >>builds
                sleep 1
                mkdir tck/cli/target/distribution && cp -R '%s' tck/cli/target/distribution
                """.formatted(Invocation.DISTRIBUTION));
        assertThat(folder.resolve("bin/mvn").toFile().setExecutable(true)).isTrue();
        return checkout;
    }
}
