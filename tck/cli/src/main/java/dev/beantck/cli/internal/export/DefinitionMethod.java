package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.NOTHING;
import static dev.beantck.cli.internal.export.Expressions.classLiteral;
import static dev.beantck.cli.internal.export.Expressions.construct;
import static dev.beantck.cli.internal.export.Expressions.invoke;
import static dev.beantck.cli.internal.export.Expressions.quoted;
import static dev.beantck.cli.internal.export.Expressions.spring;
import static dev.beantck.cli.internal.export.Expressions.statement;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.beantck.core.internal.source.Declared;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import java.util.Comparator;
import java.util.List;

/** Writes the method that builds one of Spring's bean definitions. */
record DefinitionMethod(Bean bean, ExportedScenario exported) {
    static final ClassName ABSTRACT_DEFINITION = support("AbstractBeanDefinition");

    MethodSpec write() {
        MethodSpec.Builder method = MethodSpec.methodBuilder(exported.names().definitionMethodOf(bean))
                .addModifiers(PUBLIC, STATIC)
                .returns(config("BeanDefinition"))
                .addStatement("var definition = $L", construct(support("GenericBeanDefinition")));
        if (exported.wants(Feature.DEFAULT_METHODS)) {
            method.addStatement("var defaults = $L", construct(support("BeanDefinitionDefaults")))
                    .addStatement("defaults.setInitMethodName($S)", "defaultInit")
                    .addStatement("defaults.setDestroyMethodName($S)", "defaultDestroy")
                    .addCode(set("applyDefaults", "defaults"));
        }
        method.addCode(making());
        bean.settings().keySet().forEach(key -> method.addCode(setting(key)));
        bean.needs().stream()
                .sorted(Comparator.comparing(need -> need.via() == Via.INNER)) // last, as the adapter has them
                .forEach(need -> method.addCode(wiring(need)));
        Declared declared = exported.declared(bean);
        declared.initMethod().ifPresent(name -> method.addCode(set("setInitMethodName", quoted(name))));
        declared.destroyMethod().ifPresent(name -> method.addCode(set("setDestroyMethodName", quoted(name))));
        return method.addStatement("return definition").build();
    }

    private CodeBlock making() {
        ExportedNames names = exported.names();
        CodeBlock ownClass = set(
                "setBeanClass",
                classLiteral(ProbeSources.declaredType(bean, exported.bindings())
                        .map(ClassName::get)
                        .orElse(names.classOf(bean))));
        CodeBlock method = set("setFactoryMethodName", quoted(names.factoryMethodOf(bean)));
        return CodeBlock.join(
                switch (bean.maker()) {
                    case CONSTRUCTOR -> List.of(ownClass);
                    case SUPPLIER ->
                        List.of(ownClass, set("setInstanceSupplier", "Main::" + names.factoryMethodOf(bean)));
                    case STATIC_METHOD -> List.of(set("setBeanClass", classLiteral(names.makerOf(bean))), method);
                    case INSTANCE_METHOD, BEAN_METHOD, STATIC_BEAN_METHOD ->
                        List.of(set("setFactoryBeanName", quoted(bean.values(Key.OWNER))), method);
                },
                "");
    }

    private CodeBlock setting(Key key) {
        CodeBlock values = quoted(bean.values(key));
        boolean flag = bean.is(key);
        return switch (key) {
            case SCOPE -> set("setScope", values);
            case LAZY -> set("setLazyInit", flag);
            case PRIMARY -> set("setPrimary", flag);
            case DEPENDS_ON -> set("setDependsOn", values);
            case PARENT -> set("setParentName", values);
            case ABSTRACT -> set("setAbstract", flag);
            case SYNTHETIC -> set("setSynthetic", flag);
            case BACKGROUND -> set("setBackgroundInit", flag);
            case INFER_DESTROY_METHOD -> set("setDestroyMethodName", quoted(flag ? "(inferred)" : ""));
            case AUTOWIRE ->
                set("setAutowireMode", constant("AUTOWIRE_BY_" + (bean.is(key, "byName") ? "NAME" : "TYPE")));
            case DEPENDENCY_CHECK ->
                set("setDependencyCheck", constant("DEPENDENCY_CHECK_" + (flag ? "OBJECTS" : "NONE")));
            case LOOKS_UP -> override("LookupOverride", values);
            case REPLACED_BY -> override("ReplaceOverride", values);
            case IS -> serving(bean.service().orElseThrow());
            // The class has these.
            case ORDER, PRIORITY_ORDER, ORDER_ANNOTATION, PHASE, WATCHES, PRODUCT -> NOTHING;
            case ASYNC, INVALID, SUPERCLASS_ELSEWHERE -> NOTHING;
            // These are written with the maker, the methods and the registration.
            case MADE_BY, OWNER, DECLARED_AS, INIT_METHOD, DESTROY_METHOD, DEFINED, IN_PARENT, ALIASES -> NOTHING;
        };
    }

    private CodeBlock serving(Service service) {
        return switch (service) {
            case AUTO_PROXY_CREATOR ->
                property("beanNames", CodeBlock.of("new String[] {$L}", quoted(bean.values(Key.WATCHES))));
            case LATE_VALIDATOR -> property("afterInitialization", true);
            case ASYNC_PROCESSOR, VALIDATOR, MESSAGE_SOURCE, MULTICASTER, CONVERSION_SERVICE, WEAVER, EXECUTOR ->
                NOTHING;
        };
    }

    private CodeBlock wiring(Need need) {
        CodeBlock reference = construct(config("RuntimeBeanReference"), quoted(need.target()));
        return switch (need.via()) {
            case ARGUMENT ->
                set(
                        "getConstructorArgumentValues().addIndexedArgumentValue",
                        bean.needs(Via.ARGUMENT).indexOf(need),
                        reference);
            case PROPERTY -> property(need.slot(), reference);
            case INNER -> {
                Bean inner = exported.scenario().bean(need.target());
                String definition = exported.names().definitionMethodOf(inner) + "()";
                yield property(
                        need.slot(), construct(config("BeanDefinitionHolder"), definition, quoted(inner.name())));
            }
            case CANDIDATE, SETTER, FIELD, OPTIONAL, METHOD, RESOURCE, VALUE -> NOTHING; // The class has these.
        };
    }

    private static CodeBlock constant(String name) {
        return CodeBlock.of("$T.$L", ABSTRACT_DEFINITION, name);
    }

    private static CodeBlock override(String kind, CodeBlock target) {
        return set("getMethodOverrides().addOverride", construct(support(kind), quoted("work"), target));
    }

    private static CodeBlock property(String slot, Object value) {
        return set("getPropertyValues().add", quoted(JavaNames.member(slot)), value);
    }

    private static CodeBlock set(String method, Object... arguments) {
        return statement(invoke("definition", method, arguments));
    }

    private static ClassName support(String name) {
        return spring("beans.factory.support." + name);
    }

    private static ClassName config(String name) {
        return spring("beans.factory.config." + name);
    }
}
