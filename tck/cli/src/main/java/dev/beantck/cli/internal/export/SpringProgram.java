package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.ExportedNames.MAIN;
import static dev.beantck.cli.internal.export.Expressions.NOTHING;
import static dev.beantck.cli.internal.export.Expressions.list;
import static dev.beantck.cli.internal.export.Expressions.quoted;
import static dev.beantck.cli.internal.export.Expressions.statement;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a scenario in plain Java on Spring's API: {@code Main} with the steps, definitions and beans, and {@code Trace}. */
final class SpringProgram {
    private final ExportedScenario exported;
    private final Scenario scenario;

    SpringProgram(Scenario scenario, Bindings bindings) {
        this.exported = new ExportedScenario(scenario, bindings);
        this.scenario = scenario;
    }

    Map<ClassName, String> sources() {
        TypeSpec.Builder main = TypeSpec.classBuilder(MAIN).addModifiers(PUBLIC);
        main.addMethod(MethodSpec.methodBuilder("main")
                .addModifiers(PUBLIC, STATIC)
                .addParameter(String[].class, "args")
                .addCode(
                        "$L\n$L\n$L",
                        tracing(),
                        containers().map(ContainerCreation::creation).collect(CodeBlock.joining("")),
                        steps())
                .build());
        containers().forEach(container -> main.addField(container.field()).addMethod(container.filling()));
        scenario.beans().stream()
                .filter(this::needsDefinition)
                .forEach(bean -> main.addMethod(new DefinitionMethod(bean, exported).write()));

        Map<ClassName, String> sources = new LinkedHashMap<>();
        ExportStyle style = new ExportStyle(exported);
        for (Bean bean : scenario.beans()) {
            ClassName name = style.superclassOf(bean);
            style.addClasses(bean, main)
                    .map(superclass ->
                            JavaFile.builder(name.packageName(), superclass).addStaticImport(MAIN, "*"))
                    .ifPresent(file -> sources.put(name, style.source(file)));
        }
        sources.put(MAIN, style.source(JavaFile.builder(MAIN.packageName(), main.build())));
        sources.put(TraceClass.NAME, exported.trace().source());
        return sources;
    }

    private Stream<ContainerCreation> containers() {
        return (scenario.hasParentContainer() ? Stream.of(true, false) : Stream.of(false))
                .map(isParent -> new ContainerCreation(exported, isParent));
    }

    private CodeBlock tracing() {
        CodeBlock.Builder code = CodeBlock.builder();
        for (Bean bean : scenario.beans()) {
            Object[] types = Stream.of(
                            exported.names().classOf(bean), exported.names().typeOf(bean))
                    .distinct()
                    .map(Expressions::classLiteral)
                    .toArray();
            code.add(trace("declare", quoted(bean.name()), list(types)));
            bean.values(Key.ALIASES).forEach(alias -> code.add(trace("alias", quoted(alias), quoted(bean.name()))));
        }
        code.add(trace("catchLog"));
        scenario.tracing().forEach(way -> code.add(tracing(way)));
        if (!scenario.leeway().unrelated().isEmpty() && !exported.traces(Scenario.Tracing.ANY_ORDER)) {
            code.add(trace("groupCalls", quoted(scenario.leeway().unrelated())));
        }
        if (!scenario.leeway().peers().isEmpty()) {
            code.add(trace("peers", quoted(scenario.leeway().peers())));
        }
        return code.add(exported.uses(Verb.AWAIT) ? trace("rememberLines") : NOTHING)
                .add(usesOtherThreads() ? trace("orderOtherThreads") : NOTHING)
                .build();
    }

    private CodeBlock tracing(Scenario.Tracing way) {
        return switch (way) {
            case CAUSES -> trace("showCauses");
            case WARNINGS -> trace("showWarnings");
            case THREADS -> trace("showThreads");
            case ANY_ORDER -> trace("sortCalls");
            case QUIET_START ->
                trace("prototypes", quoted(exported.beanNames(bean -> bean.is(Key.SCOPE, "prototype"))));
            case FLAT_SCOPE -> trace("flattenScope");
            case NAMES -> NOTHING; // Each BeanPostProcessor's methods have it.
        };
    }

    private CodeBlock steps() {
        CodeBlock.Builder code = CodeBlock.builder();
        for (Action step : scenario.steps()) {
            code.add(ActionCode.ofStep(exported, step)).add(usesOtherThreads() ? trace("awaitHeldUp") : NOTHING);
        }
        if (exported.traces(Scenario.Tracing.ANY_ORDER)
                || !scenario.leeway().unrelated().isEmpty()) {
            code.add(trace("printHeldBack"));
        }
        boolean hasThreads = exported.uses(Verb.FINISH_LATER)
                || exported.anyBean(bean -> bean.is(Key.ASYNC) || bean.is(Key.BACKGROUND));
        return code.add(hasThreads ? trace("end") : NOTHING).build();
    }

    private boolean usesOtherThreads() {
        return exported.uses(Verb.GET_ELSEWHERE, Verb.CLOSE_ELSEWHERE);
    }

    private boolean needsDefinition(Bean bean) {
        return scenario.isDefinedAtFirst(bean)
                || scenario.actions().stream()
                        .anyMatch(action -> action.verb() == Verb.DEFINE
                                && action.operand(0).equals(bean.name()))
                || exported.anyBean(outer -> outer.needs(Via.INNER).stream()
                        .anyMatch(need -> need.target().equals(bean.name())));
    }

    private CodeBlock trace(String method, Object... arguments) {
        return statement(exported.trace().call(method, arguments));
    }
}
