package dev.beantck.app.internal.pitfalls;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.lang.ArchRule;
import java.util.stream.Stream;
import org.springframework.core.SpringVersion;

/** The lifecycle annotations that Spring stopped reading in 7.0. */
public final class JavaxAnnotations {

    public static final ArchRule RULE = Pitfalls.rule(
            "not use javax lifecycle annotations on a Spring that ignores them",
            type -> springReadsThem()
                    ? Stream.empty()
                    : type.getMethods().stream().flatMap(JavaxAnnotations::violations));

    private JavaxAnnotations() {}

    /** A repackaged Spring has no version, and counts as a new one. */
    private static boolean springReadsThem() {
        return String.valueOf(SpringVersion.getVersion()).matches("[1-6]\\..*");
    }

    private static Stream<String> violations(JavaMethod method) {
        return Stream.of("PostConstruct", "PreDestroy")
                .filter(name -> method.isAnnotatedWith("javax.annotation." + name)
                        && !method.isAnnotatedWith("jakarta.annotation." + name))
                .map(name -> Pitfalls.violation(
                        method,
                        "has @javax.annotation.%s, which Spring ignores from 7.0: use jakarta.annotation.%s"
                                .formatted(name, name),
                        "initialization/javax-annotations-ignored"));
    }
}
