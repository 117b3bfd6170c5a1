package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.compile.Folders;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cache never changes a verdict. */
class CacheIT {
    @TempDir
    Path folder;

    @Test
    void twoRunsAtOnceThenAnEditedRuleThenDamageToEveryEntry() throws Exception {
        // Enough for every kind of entry to be written.
        for (int i = 0; i < 100; i++) {
            OwnRules.approved(folder, "rules/r" + i, "bean");
        }
        Process one = verify("cache", "spring:7.1").start();
        Process other = verify("cache", "spring:7.1").start();
        Invocation.await(one).exitsWith(0).prints("100 passed");
        Invocation.await(other).exitsWith(0).prints("100 passed");
        assertThat(folder.resolve("cache").toFile().list())
                .contains("probes", "plans", "class-paths", "parsed-rules", "class-archives");

        Path rule = folder.resolve("rules/r7.yaml");
        FileTime unchanged = Files.getLastModifiedTime(rule);
        Files.setLastModifiedTime(Files.writeString(rule, OwnRules.looksUp("lean")), unchanged);
        Invocation.run(verify("cache", "spring:7.1")).exitsWith(1).prints("+get lean", "99 passed");

        damageEveryFile(folder.resolve("cache"), bytes -> {
            Arrays.fill(bytes, bytes.length / 2, bytes.length * 3 / 4 + 1, (byte) 7);
            return bytes;
        });
        Invocation.run(verify("cache", "spring:7.1")).exitsWith(1).prints("+get lean", "99 passed");
        damageEveryFile(folder.resolve("cache"), bytes -> Arrays.copyOf(bytes, bytes.length / 3));
        Invocation.run(verify("cache", "spring:7.1")).exitsWith(1).prints("+get lean", "99 passed");
    }

    @Test
    void aPlanServesOnlyItsOwnTargetAndOnlyWhileItsClassesLast() throws Exception {
        OwnRules.approved(folder, "rules/plain", "bean");
        TextFiles.write(
                folder.resolve("rules/paused.yaml"), OwnRules.looksUp("bean").replace("get bean", "pause"));
        TextFiles.write(folder.resolve("rules/paused.7.1.approved.txt"), "start\npause\n");
        for (int round = 0; round < 2; round++) {
            Invocation.run(verify("cache", "spring:7.1", "spring:6.2"))
                    .exitsWith(0)
                    .prints("7.1): 2 passed", "6.2): 1 passed, 0 failed, 0 known, 1 unsupported");
        }
        assertThat(folder.resolve("cache/plans").toFile().list()).hasSize(2);

        assertThat(Folders.delete(folder.resolve("cache/probes"))).isTrue();
        Invocation.run(verify("cache", "spring:7.1")).exitsWith(0).prints("2 passed");
    }

    @Test
    void aCacheThatCannotBeWrittenOnlyCostsTime() throws Exception {
        OwnRules.approved(folder, "rules/r", "bean");
        Files.createFile(folder.resolve("file")); // Nothing can be made below a file, not even by root.
        Invocation run = Invocation.run(verify("file/cache", "spring:7.1"));
        assertThat(run.exitsWith(0).prints("1 passed").err()).isEmpty();
    }

    @Test
    void anEditedAdapterOrContainerJarCounts() throws Exception {
        TextFiles.write(
                folder.resolve("rules/r.yaml"),
                OwnRules.looksUp("bean").replace("{}", "{ hooks: [ afterPropertiesSet ] }"));
        TextFiles.write(
                folder.resolve("rules/r.7.1.approved.txt"),
                "start\n  bean.afterPropertiesSet\nget bean\n  gives bean\n");
        ProcessBuilder verify = verify("cache", "adapter:Own", "-cp", "own.jar");

        buildContainer("init", "init");
        Invocation.run(verify).exitsWith(0);
        buildContainer("open", "open");
        Invocation.run(verify).exitsWith(0);
        buildContainer("open", "hashCode");
        Invocation.run(verify).exitsWith(1).prints("-  bean.afterPropertiesSet");
    }

    private ProcessBuilder verify(String cache, String... target) {
        ProcessBuilder command = Invocation.installed(folder, "verify", "--no-built-in", "--rules", "rules");
        command.command().addAll(List.of(target));
        command.environment().put("BEANTCK_CACHE", folder.resolve(cache).toString());
        return command;
    }

    /** A container whose callback interface has one method, and which calls one. The jar's time never changes. */
    private void buildContainer(String declared, String called) throws IOException {
        Path source = Files.writeString(folder.resolve("Own.java"), """
                import dev.beantck.core.*;
                import dev.beantck.fixtures.*;
                import java.util.*;

                public class Own implements ContainerAdapter {
                    public Dialect dialect() {
                        return Dialect.empty().method(Hook.AFTER_PROPERTIES_SET, own.Callback.class, "%s");
                    }

                    public Set<Feature> features() {
                        return Set.of();
                    }

                    public Container create(Setup setup) {
                        Map<String, Object> beans = new HashMap<>();
                        return Container.of(() -> {
                            for (Definition definition : setup.definitions()) {
                                Object bean = definition.type().getConstructor().newInstance();
                                beans.put(definition.name(), bean);
                                if (bean instanceof own.Callback callback) {
                                    callback.%s();
                                }
                            }
                        }, beans::get, () -> {});
                    }
                }
                """.formatted(declared, called));
        Path callback = Files.writeString(
                folder.resolve("Callback.java"), "package own; public interface Callback { void " + declared + "(); }");
        String classes = folder.resolve("classes").toString();
        String kit = Jars.homeOf(ContainerAdapter.class) + File.pathSeparator + Jars.homeOf(Hook.class);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                kit,
                                "-d",
                                classes,
                                source.toString(),
                                callback.toString()))
                .isZero();
        Path jar = folder.resolve("own.jar");
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes, "."))
                .isZero();
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    }

    private static void damageEveryFile(Path cache, UnaryOperator<byte[]> damage) throws IOException {
        try (Stream<Path> paths = Files.walk(cache)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                Files.delete(file);
                Files.write(file, bytes.length == 0 ? bytes : damage.apply(bytes));
            }
        }
    }
}
