package dev.beantck.cli.internal.export;

import dev.beantck.cli.internal.targets.OptionalLibrary;
import dev.beantck.cli.internal.targets.Release;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The files of a Maven project that runs one rule's scenario on one target. */
record Reproducer(Rule rule, Target target, Bindings bindings) {
    static final String SOURCES = "src/main/java/";
    static final String TRACE = "trace.txt";

    /** From each file's path to its text. The trace is what the kit saw on the target. */
    Map<String, String> files(Trace trace) {
        Map<String, String> sources = sources();
        Map<String, String> files = new LinkedHashMap<>();
        files.put("README.md", readme());
        files.put("pom.xml", pom(String.join("", sources.values())));
        files.put(TRACE, trace.text());
        sources.forEach((path, text) -> files.put(SOURCES + path, text));
        return files;
    }

    Map<String, String> sources() {
        Plan plan = new Plan(rule.scenario(), bindings);
        return new Program(plan, isReference() ? new ReferenceApi(plan) : new SpringApi(plan)).sources();
    }

    private boolean isReference() {
        return target.name().kind() == TargetName.Kind.REFERENCE;
    }

    private String readme() {
        String install = isReference()
                ? "Install the reference container first, with `mvn install` in a checkout of beantck.\n"
                : "";
        return """
                # %s on %s

                %s

                %sRun `mvn -q`. It prints the calls that the container makes, one a line, as in `%s`.
                The steps and the beans are in `%sreproducer/Main.java`.
                """.formatted(rule.id(), target.name(), rule.statement().strip(), install, TRACE, SOURCES);
    }

    /** The libraries in old releases of Spring cannot read class files newer than those of Java 11. */
    private String pom(String sources) {
        StringBuilder dependencies = new StringBuilder();
        for (String coordinates : dependencies(sources)) {
            dependencies.append("""
                        <dependency>
                          <groupId>%s</groupId>
                          <artifactId>%s</artifactId>
                          <version>%s</version>
                        </dependency>
                    """.formatted((Object[]) coordinates.split(":", 3)));
        }
        return Support.resource("pom.txt").formatted(javaRelease(), dependencies);
    }

    int javaRelease() {
        return target.spring().filter(release -> !release.isFrom(6, 0)).isPresent() ? 11 : 17;
    }

    /** The container, and those of its optional libraries that the scenario uses. */
    private List<String> dependencies(String sources) {
        List<String> dependencies = new ArrayList<>();
        Release spring = target.spring().orElseGet(() -> Release.pinnedFor(Profile.newest()));
        dependencies.add(
                isReference()
                        ? "dev.beantck:beantck-reference-impl:" + kitVersion()
                        : "org.springframework:spring-context:" + spring.springVersion());
        boolean validates = rule.scenario().beans().stream()
                .anyMatch(bean ->
                        bean.is(Key.INVALID) || bean.is(Key.IS, "validator") || bean.is(Key.IS, "lateValidator"));
        for (OptionalLibrary companion : OptionalLibrary.of(spring)) {
            String coordinates = companion.coordinates();
            boolean used = coordinates.contains("annotation-api")
                    ? sources.contains("javax.annotation.") || sources.contains("jakarta.annotation.")
                    : coordinates.matches(".*(spring-web|servlet).*")
                            ? sources.contains("springframework.web.")
                            : validates;
            if (used) {
                dependencies.add(coordinates);
            }
        }
        return dependencies;
    }

    private static String kitVersion() {
        return Objects.requireNonNullElse(Reproducer.class.getPackage().getImplementationVersion(), "0.1.0");
    }
}
