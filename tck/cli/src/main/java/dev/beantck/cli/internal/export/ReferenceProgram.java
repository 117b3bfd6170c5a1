package dev.beantck.cli.internal.export;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.runner.Runner;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a {@code Main} that runs the project's rule file through the kit, in its own JVM, where a debugger can follow. */
final class ReferenceProgram {
    static final String RULE = "rule.yaml";

    private ReferenceProgram() {}

    static String source(String adapterClass) {
        Map<String, Object> parts = Map.of(
                "rule", RULE,
                "adapter", ClassName.bestGuess(adapterClass),
                "ruleFile", RuleFile.class,
                "runner", Runner.class,
                "outcome", Outcome.class,
                "path", Path.class,
                "list", List.class,
                "optional", Optional.class,
                "duration", Duration.class);
        MethodSpec main = MethodSpec.methodBuilder("main")
                .addModifiers(PUBLIC, STATIC)
                .addParameter(String[].class, "args")
                .addNamedCode("""
                        var rule = new $ruleFile:T("rule", $path:T.of($rule:S)).read();
                        var timeout = $duration:T.ofSeconds(30); // ZERO for none, as under a debugger
                        try (var runner = new $runner:T(new $adapter:T(), $optional:T.empty(), timeout)) {
                            var outcome = runner.prepare($list:T.of(rule.scenario())).get(0).run(line -> {});
                            if (outcome instanceof $outcome:T.Traced traced) {
                                System.out.print(traced.trace().text());
                            } else if (outcome instanceof $outcome:T.Died died) {
                                System.out.print(died.traceSoFar().text());
                                throw new IllegalStateException("The container " + died.cause());
                            } else {
                                throw new IllegalStateException(outcome.toString());
                            }
                        }
                        """, parts)
                .build();
        TypeSpec type = TypeSpec.classBuilder(ExportedNames.MAIN)
                .addModifiers(PUBLIC)
                .addMethod(main)
                .build();
        return JavaFile.builder(ExportedNames.MAIN.packageName(), type)
                .indent("    ")
                .skipJavaLangImports(true)
                .build()
                .toString();
    }
}
