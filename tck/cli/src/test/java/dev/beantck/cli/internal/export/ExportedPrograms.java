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
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.TextFiles;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Exports many rules for Spring, and compiles and runs them all at once, each in a package of its own. */
final class ExportedPrograms {
    private static final String SEPARATOR = "=== next program";
    private static final String PACKAGE = ExportedNames.MAIN.packageName();

    private ExportedPrograms() {}

    /** What a rule's program printed and what the kit traced. */
    record Printed(Rule rule, String byProgram, String byKit) {
        boolean differs() {
            return !byProgram.equals(byKit);
        }

        @Override
        public String toString() {
            return "%s:%n%s%nThe program printed:%n%s%nThe kit traced:%n%s"
                    .formatted(rule.id(), RuleWriter.write(rule.scenario()), byProgram, byKit);
        }
    }

    /** The choice is made among the rules that the target supports. One that runs away is left out. */
    static List<Printed> run(List<Rule> rules, UnaryOperator<List<Rule>> choice, String targetName, Path folder)
            throws Exception {
        TargetName name = TargetName.parse(targetName);
        TargetOptions options = new TargetOptions();
        try (Targets targets = options.targetsFor(List.of(name));
                Session session = new Session(targets.resolve(name), options.workers());
                TargetTypes types = new TargetTypes(session.target());
                Runner runner = new Runner(types.adapter(), Optional.empty(), Duration.ZERO)) {
            List<Rule> chosen = choice.apply(rules.stream()
                    .filter(rule -> runner.missingFor(rule.scenario()).isEmpty())
                    .toList());
            Iterator<Outcome> outcomes =
                    session.run(chosen.stream().map(Rule::scenario).toList()).iterator();
            Map<Rule, Trace> traces = new LinkedHashMap<>();
            for (Rule rule : chosen) {
                if (outcomes.next() instanceof Outcome.Traced traced) {
                    traces.put(rule, traced.trace());
                }
            }
            Bindings bindings = Bindings.of(types.adapter().dialect());
            Iterator<String> outputs = outputsOf(List.copyOf(traces.keySet()), session.target(), bindings, folder)
                    .iterator();
            List<Printed> printed = new ArrayList<>();
            traces.forEach((rule, trace) -> printed.add(new Printed(rule, outputs.next(), trace.text())));
            return printed;
        }
    }

    /** Gives all that the main class prints when it runs in the folder. */
    static String compileAndRun(List<Path> sources, int release, String classPath, String main, Path folder)
            throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-parameters", "-nowarn", "-encoding", "UTF-8"));
        arguments.addAll(List.of("--release", String.valueOf(release), "-cp", classPath, "-d", folder.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        folder + File.pathSeparator + classPath,
                        main)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(java.getInputStream().readAllBytes(), UTF_8);
    }

    /** The class path is the container's, with nothing of the kit. */
    private static List<String> outputsOf(List<Rule> rules, Target target, Bindings bindings, Path folder)
            throws IOException {
        List<Path> sources = new ArrayList<>();
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < rules.size(); i++) {
            String home = PACKAGE + i;
            new SpringProgram(rules.get(i).scenario(), bindings)
                    .sources()
                    .forEach((name, text) -> sources.add(write(
                            folder.resolve(home).resolve(name.simpleName() + ".java"), text.replace(PACKAGE, home))));
            calls.append("%s.Main.main(args); System.out.println(\"%s\");\n".formatted(home, SEPARATOR));
        }
        sources.add(write(
                folder.resolve("All.java"), "class All { public static void main(String[] args) {\n" + calls + "}}"));
        String classPath =
                target.classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        int release = new Reproducer(rules.get(0), target).javaRelease();
        return List.of(compileAndRun(sources, release, classPath, "All", folder).split(SEPARATOR + "\\R", -1));
    }

    private static Path write(Path file, String text) {
        TextFiles.write(file, text);
        return file;
    }
}
