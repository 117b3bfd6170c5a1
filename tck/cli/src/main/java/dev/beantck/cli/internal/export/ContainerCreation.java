package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.ExportedScenario.FACTORY;
import static dev.beantck.cli.internal.export.Expressions.NOTHING;
import static dev.beantck.cli.internal.export.Expressions.classLiteral;
import static dev.beantck.cli.internal.export.Expressions.construct;
import static dev.beantck.cli.internal.export.Expressions.invoke;
import static dev.beantck.cli.internal.export.Expressions.spring;
import static dev.beantck.cli.internal.export.Expressions.statement;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.text.InputException;
import java.time.Duration;

/** Writes how one of Spring's containers is made, configured and given its first definitions. */
record ContainerCreation(ExportedScenario exported, boolean isParent) {

    FieldSpec field() {
        return FieldSpec.builder(type(), exported.container(isParent), PUBLIC, STATIC)
                .build();
    }

    CodeBlock creation() {
        String container = exported.container(isParent);
        CodeBlock.Builder code = CodeBlock.builder().addStatement("$L = $L", container, construction());
        if (!exported.wants(Feature.REFRESHABLE)) {
            code.addStatement("$L($L)", filler(), exported.factory(isParent));
        }
        if (!isParent && exported.scenario().hasParentContainer()) {
            String setter = exported.wants(Feature.BARE_FACTORY) ? "setParentBeanFactory" : "setParent";
            code.addStatement(invoke(container, setter, exported.container(true)));
        }
        return code.build();
    }

    private ClassName type() {
        if (exported.wants(Feature.BARE_FACTORY)) {
            return FACTORY;
        }
        if (exported.wants(Feature.REFRESHABLE)) {
            return exported.trace().type("RefreshableContext");
        }
        return exported.wants(Feature.CONTEXT_HOOKS)
                ? exported.trace().type("ReportingContext")
                : context("GenericApplicationContext");
    }

    private CodeBlock construction() {
        if (!exported.wants(Feature.WEB)) {
            return exported.wants(Feature.REFRESHABLE) ? construct(type(), "Main::" + filler()) : construct(type());
        }
        Class<?> servletContext = exported.bindings()
                .of(Hook.SET_SERVLET_CONTEXT)
                .orElseThrow()
                .parameters()
                .get(0);
        return construct(
                spring("web.context.support.GenericWebApplicationContext"),
                exported.trace().call("emptyStub", classLiteral(TypeName.get(servletContext))));
    }

    MethodSpec filling() {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(filler()).addModifiers(STATIC).addParameter(FACTORY, "registry");
        if (!exported.wants(Feature.BARE_FACTORY)) {
            method.addStatement(invoke(
                    spring("context.annotation.AnnotationConfigUtils"),
                    "registerAnnotationConfigProcessors",
                    "registry"));
        }
        exported.scenario().options().forEach(option -> method.addCode(configuring(option)));
        if (exported.anyBean(bean -> bean.is(Key.SCOPE, "custom"))
                || exported.scenario().actions().stream()
                        .anyMatch(action -> action.operands().contains("custom"))) {
            ClassName scope = exported.wants(Feature.THREAD_SCOPE)
                    ? context("SimpleThreadScope")
                    : exported.trace().type("CustomScope");
            method.addStatement("registry.registerScope($S, $L)", "custom", construct(scope));
        }
        exported.scenario().beans().stream()
                .filter(bean -> bean.is(Key.IN_PARENT) == isParent
                        && exported.scenario().isDefinedAtFirst(bean))
                .flatMap(bean -> exported.registration(bean, "registry").stream())
                .forEach(method::addStatement);
        return method.build();
    }

    /** Most features are no options, so the compiler cannot tell that one is missing here. */
    private CodeBlock configuring(Feature option) {
        return switch (option) {
            case FORBID_CYCLES -> statement("registry.setAllowCircularReferences(false)");
            case RAW_INJECTION -> statement("registry.setAllowRawInjectionDespiteWrapping(true)");
            case SHORT_STOP_TIMEOUT -> stopTimeout(Setup.SHORT_STOP_TIMEOUT);
            case LONG_STOP_TIMEOUT ->
                exported.wants(Feature.SHORT_STOP_TIMEOUT) ? NOTHING : stopTimeout(Setup.LONG_STOP_TIMEOUT);
            // These choose a class, or go into each definition.
            case BARE_FACTORY, REFRESHABLE, WEB, CONTEXT_HOOKS, STANDARD_BEANS, THREAD_SCOPE, DEFAULT_METHODS ->
                NOTHING;
            default -> throw new InputException("cannot export the option '" + Words.of(option) + "'");
        };
    }

    private CodeBlock stopTimeout(Duration timeout) {
        CodeBlock definition = construct(
                spring("beans.factory.support.RootBeanDefinition"), classLiteral(context("DefaultLifecycleProcessor")));
        return exported.wants(Feature.BARE_FACTORY) ? NOTHING : CodeBlock.of("""
                var lifecycle = $L;
                lifecycle.getPropertyValues().add("timeoutPerShutdownPhase", $LL);
                registry.registerBeanDefinition("lifecycleProcessor", lifecycle);
                """, definition, timeout.toMillis());
    }

    private String filler() {
        return isParent ? "defineParentBeans" : "defineBeans";
    }

    private static ClassName context(String name) {
        return spring("context.support." + name);
    }
}
