package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.cli.internal.targets.Target;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The command that starts a worker JVM. */
final class JavaCommand {
    /** Chosen for a JVM that lives for seconds: the quick compiler alone, early even if it is busy, and few collections. */
    private static final List<String> FLAGS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:Tier0InvokeNotifyFreqLog=6",
            "-XX:Tier3InvocationThreshold=60",
            "-XX:Tier3MinInvocationThreshold=30",
            "-XX:Tier3CompileThreshold=600",
            "-XX:Tier3BackEdgeThreshold=5000",
            "-XX:Tier3LoadFeedback=10000",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=128m",
            "-Xmx512m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8",
            // Up to 5.0, Spring defines proxy classes through ClassLoader by reflection.
            "--add-opens=java.base/java.lang=ALL-UNNAMED");

    /** Left out beside the user's flags, since a JVM does not start with a smaller maximum than this. */
    private static final List<String> ROOMY_START = List.of("-Xms128m", "-Xmn80m");

    /** One class from each jar. The command's other jars stay out: a logging library would take Spring's warnings. */
    private static final List<String> KIT = List.of(
            "dev.beantck.cli.internal.forked.WorkerMain",
            "dev.beantck.core.ContainerAdapter",
            "dev.beantck.fixtures.Hook",
            "dev.beantck.adapters.spring.SpringAdapter");

    /** These come last, so that a container's own version wins. */
    private static final List<String> LIBRARIES = List.of(
            "dev.beantck.reference.Settings",
            "org.snakeyaml.engine.v2.nodes.Tag",
            "com.github.difflib.DiffUtils",
            "com.palantir.javapoet.TypeSpec");

    private JavaCommand() {}

    static List<Path> classPath(Target target) {
        List<Path> classPath = new ArrayList<>();
        KIT.forEach(name -> classPath.add(Jars.homeOf(name)));
        classPath.addAll(target.classPath());
        LIBRARIES.forEach(name -> classPath.add(Jars.homeOf(name)));
        return classPath;
    }

    static List<String> of(Target target, WorkerMode mode, List<String> archiveFlags, Path socket, Path scratch) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        if (System.getProperty("os.name").equals("Linux")) {
            command.add("-XX:+UseTransparentHugePages"); // A new JVM spends much of its time on page faults.
        }
        if (mode.settings().cache().isPresent()) {
            command.add(
                    "-XX:C1MaxInlineSize=20"); // Rules take seconds, in which more inlining costs more than it saves.
        }
        command.add("-Djava.io.tmpdir=" + scratch);
        command.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
        command.addAll(archiveFlags);
        command.addAll(usersFlags().isEmpty() ? ROOMY_START : usersFlags());
        command.add("-cp");
        command.add(classPath(target).stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        command.addAll(List.of(KIT.get(0), socket.toString(), scratch.toString(), target.adapterClass()));
        command.add(mode.threading().name());
        command.add(Long.toString(mode.settings().timeout().toMillis()));
        mode.settings().cache().ifPresent(cache -> command.add(cache.root().toString()));
        return command;
    }

    static List<String> usersFlags() {
        String flags = Objects.requireNonNullElse(System.getenv("BEANTCK_WORKER_OPTS"), "")
                .strip();
        return flags.isEmpty() ? List.of() : List.of(flags.split("\\s+"));
    }
}
