package dev.beantck.cli.internal.export;

import com.palantir.javapoet.ClassName;
import dev.beantck.cli.internal.targets.OptionalLibrary;
import dev.beantck.cli.internal.targets.Release;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The files of a Maven project that runs one rule's scenario on one target. */
public record Reproducer(Rule rule, Target target) {
    public static final String TRACE = "trace.txt";

    /** From each file's path to its text. The trace is what the kit saw on the target. */
    public Map<String, String> files(Trace trace) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        if (target.spring().isPresent()) {
            addForSpring(files, target.spring().get());
        } else {
            addForReference(files);
        }
        files.put(TRACE, trace.text());
        return files;
    }

    private void addForSpring(Map<String, String> files, Release spring) throws IOException {
        try (TargetTypes types = new TargetTypes(target)) {
            Bindings bindings = Bindings.of(types.adapter().dialect());
            new SpringProgram(rule.scenario(), bindings)
                    .sources()
                    .forEach((name, text) -> files.put(pathOf(name), text));
        }
        files.put("pom.xml", pom(artifactsOf(spring, String.join("", files.values()))));
        files.put("README.md", readme(pathOf(ExportedNames.MAIN)));
    }

    /** Its main class runs the rule file through the kit, in one JVM, where a debugger can follow. */
    private void addForReference(Map<String, String> files) {
        String kit = Objects.requireNonNullElse(Reproducer.class.getPackage().getImplementationVersion(), "0.1.0");
        List<String> artifacts = List.of(
                "dev.beantck:beantck-adapters:" + kit,
                "dev.beantck:beantck-reference-impl:" + kit,
                OptionalLibrary.JAVAX_ANNOTATIONS.coordinates());
        files.put(pathOf(ExportedNames.MAIN), TraceClass.template("reference-main.txt"));
        files.put("rule.yaml", RuleWriter.write(rule));
        files.put("pom.xml", pom(artifacts));
        files.put(
                "README.md",
                readme("rule.yaml") + "Install the kit first, with `mvn install` in a checkout of beantck.\n");
    }

    /** The libraries in old releases of Spring cannot read class files newer than those of Java 11. */
    int javaRelease() {
        return target.spring().filter(release -> !release.isFrom(6, 0)).isPresent() ? 11 : 17;
    }

    private String readme(String scenarioFile) {
        return """
                # %s on %s

                %s

                Run `mvn -q`. It prints the calls that the container makes, one a line, as in `%s`.
                The steps and the beans are in `%s`.
                """.formatted(rule.id(), target.name(), rule.statement().strip(), TRACE, scenarioFile);
    }

    private String pom(List<String> artifacts) {
        StringBuilder dependencies = new StringBuilder();
        for (String coordinates : artifacts) {
            dependencies.append("""
                        <dependency>
                          <groupId>%s</groupId>
                          <artifactId>%s</artifactId>
                          <version>%s</version>
                        </dependency>
                    """.formatted((Object[]) coordinates.split(":", 3)));
        }
        return TraceClass.template("pom.txt").formatted(javaRelease(), dependencies);
    }

    /** The container, and those of its optional libraries that the scenario uses. */
    private List<String> artifactsOf(Release spring, String sources) {
        List<String> artifacts =
                new ArrayList<>(List.of("org.springframework:spring-context:" + spring.springVersion()));
        boolean validates = rule.scenario().beans().stream()
                .anyMatch(bean ->
                        bean.is(Key.INVALID) || bean.is(Key.IS, "validator") || bean.is(Key.IS, "lateValidator"));
        for (OptionalLibrary library : OptionalLibrary.of(spring)) {
            String home = ClassName.bestGuess(library.marker()).packageName();
            boolean isForValidation =
                    Stream.of("org.hibernate", "org.glassfish").anyMatch(library.coordinates()::startsWith);
            if (isForValidation ? validates : sources.contains(home + ".")) {
                artifacts.add(library.coordinates());
            }
        }
        return artifacts;
    }

    private static String pathOf(ClassName source) {
        return "src/main/java/" + source.canonicalName().replace('.', '/') + ".java";
    }
}
