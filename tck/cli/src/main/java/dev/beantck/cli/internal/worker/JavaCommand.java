package dev.beantck.cli.internal.worker;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.core.internal.runner.Threading;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The command that starts a worker JVM. */
final class JavaCommand {
    /** Chosen for a JVM that lives for seconds: the quick compiler alone, early even if it is busy, and no collection to grow metaspace. */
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
            "-XX:-UsePerfData",
            // A class archive that is mapped at its own address needs no patching.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            "-Xmx512m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8",
            // Up to 5.0, Spring defines proxy classes through ClassLoader by reflection.
            "--add-opens=java.base/java.lang=ALL-UNNAMED");

    /** Left out beside the user's flags, since a JVM does not start with a smaller maximum than this. */
    private static final List<String> ROOMY_START = List.of("-Xms128m", "-Xmn80m");

    /** Spring throws often. From Java 18 on, reflection reads the top frames to tell a wrong argument from a failed call. */
    private static final int FRAMES = Runtime.version().feature() < 18 ? 1 : 16;

    /** Short stack traces, and no search for BeanInfo classes, which no probe has. */
    private static final List<String> FOR_STOCK_TARGETS =
            List.of("-XX:MaxJavaStackTraceDepth=" + FRAMES, "-Dspring.beaninfo.ignore=true");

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
        KIT.forEach(name -> classPath.add(homeOf(name)));
        classPath.addAll(target.classPath());
        LIBRARIES.forEach(name -> classPath.add(homeOf(name)));
        return classPath;
    }

    static List<String> of(Target target, WorkerSettings settings, ClassArchive archive, Path socket, Path scratch) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        if (System.getProperty("os.name").equals("Linux")) {
            command.add("-XX:+UseTransparentHugePages"); // A new JVM spends much of its time on page faults.
        }
        if (!settings.explores()) {
            command.add("-XX:C1MaxInlineSize=20"); // In a run of seconds, more inlining costs more than it saves.
        }
        if (target.isStock()) {
            command.addAll(FOR_STOCK_TARGETS);
        }
        command.add("-Djava.io.tmpdir=" + scratch);
        command.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
        command.addAll(archive.flags());
        command.addAll(usersFlags().isEmpty() ? ROOMY_START : usersFlags());
        command.add("-cp");
        command.add(classPath(target).stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        command.addAll(List.of(KIT.get(0), socket.toString(), scratch.toString(), target.adapterClass()));
        command.add((target.isStock() ? Threading.CALLER : Threading.NEW_THREAD).name());
        command.add(Long.toString(settings.timeout().toMillis()));
        if (!settings.explores()) {
            command.add(settings.cache().root().toString());
        }
        return command;
    }

    /**
     * A text that changes whenever a worker for the target may behave differently. It knows a jar only by its size and
     * time, as the JVM does, which is too little for one that the user is working on.
     */
    static Optional<String> edition(Target target) {
        List<Path> jars = classPath(target);
        return target.isStock() && jars.stream().allMatch(Files::isRegularFile)
                ? Optional.of(Cache.stamp(jars) + Runtime.version() + target.adapterClass() + usersFlags())
                : Optional.empty();
    }

    static List<String> usersFlags() {
        String flags = Objects.requireNonNullElse(System.getenv("BEANTCK_WORKER_OPTS"), "")
                .strip();
        return flags.isEmpty() ? List.of() : List.of(flags.split("\\s+"));
    }

    private static Path homeOf(String className) {
        try {
            return Jars.homeOf(Class.forName(className, false, JavaCommand.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The installation lacks " + className, e);
        }
    }
}
