package dev.beantck.cli.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.options.TargetOptions;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.cli.internal.targets.Targets;
import dev.beantck.cli.internal.worker.Session;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Exports many rules, compiles them in one run of javac and runs them in one JVM, each in a package of its own. */
final class Batch {
    private static final String SEPARATOR = "=== next program";

    private Batch() {}

    /** For each rule that the target supports, what its program printed and what the kit traced. */
    record Printed(String rule, String byProgram, String byKit) {}

    static List<Printed> run(List<Rule> rules, String targetName, Path folder) throws Exception {
        TargetName name = TargetName.parse(targetName);
        TargetOptions options = new TargetOptions();
        try (Targets targets = options.targetsFor(List.of(name));
                Session session =
                        new Session(targets.resolve(name), options.workers().exploring());
                TargetTypes types = new TargetTypes(session.target())) {
            Bindings bindings = Bindings.of(types.adapter().dialect());
            Iterator<Outcome> outcomes =
                    session.run(rules.stream().map(Rule::scenario).toList()).iterator();
            Map<Reproducer, Trace> traces = new LinkedHashMap<>();
            for (Rule rule : rules) {
                if (outcomes.next() instanceof Outcome.Traced traced) {
                    traces.put(new Reproducer(rule, session.target(), bindings), traced.trace());
                }
            }
            Iterator<String> outputs =
                    compileAndRun(List.copyOf(traces.keySet()), folder).iterator();
            List<Printed> printed = new ArrayList<>();
            traces.forEach((reproducer, trace) ->
                    printed.add(new Printed(reproducer.rule().id(), outputs.next(), trace.text())));
            return printed;
        }
    }

    private static List<String> compileAndRun(List<Reproducer> reproducers, Path folder) throws Exception {
        String classPath = classPathOf(reproducers.get(0).target());
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-parameters", "-nowarn", "-encoding", "UTF-8"));
        arguments.addAll(List.of("--release", String.valueOf(reproducers.get(0).javaRelease()), "-cp", classPath));
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < reproducers.size(); i++) {
            String home = Names.PACKAGE + i;
            reproducers
                    .get(i)
                    .sources()
                    .forEach((path, text) -> arguments.add(write(
                            folder.resolve(path.replace(Names.PACKAGE, home)), text.replace(Names.PACKAGE, home))));
            calls.append("%s.Main.main(args); System.out.println(\"%s\");\n".formatted(home, SEPARATOR));
        }
        arguments.add(write(
                folder.resolve("All.java"), "class All { public static void main(String[] args) {\n" + calls + "}}"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        folder + File.pathSeparator + classPath,
                        "All")
                .redirectErrorStream(true)
                .start();
        return List.of(new String(java.getInputStream().readAllBytes(), UTF_8).split(SEPARATOR + "\\R", -1));
    }

    /** The container's, with nothing of the kit. */
    private static String classPathOf(Target target) throws Exception {
        List<Path> jars = new ArrayList<>(target.classPath());
        if (target.name().equals(TargetName.REFERENCE)) {
            jars.add(Path.of(dev.beantck.reference.Settings.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        }
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static String write(Path file, String text) {
        TextFiles.write(file, text);
        return file.toString();
    }
}
