package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.invoke;
import static dev.beantck.cli.internal.export.Expressions.quoted;
import static dev.beantck.cli.internal.export.Expressions.spring;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.source.Declared;
import dev.beantck.core.internal.source.ProbeWriter;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A scenario with what all parts of its Spring program must agree on. */
record ExportedScenario(Scenario scenario, Bindings bindings, ExportedNames names, TraceClass trace) {
    static final ClassName FACTORY = spring("beans.factory.support.DefaultListableBeanFactory");

    ExportedScenario(Scenario scenario, Bindings bindings) {
        this(scenario, bindings, new ExportedNames(scenario), new TraceClass());
    }

    Declared declared(Bean bean) {
        return new ProbeWriter(bindings, true).declare(bean, scenario);
    }

    ClassName classOf(String bean) {
        return names.classOf(scenario.bean(bean));
    }

    /** The variable that holds a container. */
    String container(boolean parent) {
        return names.variable(parent ? "parent" : wants(Feature.BARE_FACTORY) ? "container" : "context");
    }

    CodeBlock factory(boolean parent) {
        if (wants(Feature.REFRESHABLE)) {
            return CodeBlock.of("(($T) $L.getBeanFactory())", FACTORY, container(parent));
        }
        return CodeBlock.of(
                wants(Feature.BARE_FACTORY) ? "$L" : "$L.getDefaultListableBeanFactory()", container(parent));
    }

    /** The calls that add a definition and its aliases. */
    List<CodeBlock> registration(Bean bean, Object registry) {
        List<CodeBlock> calls = new ArrayList<>();
        calls.add(
                invoke(registry, "registerBeanDefinition", quoted(bean.name()), names.definitionMethodOf(bean) + "()"));
        bean.values(Key.ALIASES)
                .forEach(alias -> calls.add(invoke(registry, "registerAlias", quoted(bean.name()), quoted(alias))));
        return calls;
    }

    CodeBlock readyMade(String bean) {
        return trace.call("readyMade", quoted(bean));
    }

    List<String> beanNames(Predicate<Bean> wanted) {
        return scenario.beans().stream().filter(wanted).map(Bean::name).toList();
    }

    boolean anyBean(Predicate<Bean> wanted) {
        return scenario.beans().stream().anyMatch(wanted);
    }

    boolean wants(Feature option) {
        return scenario.options().contains(option);
    }

    boolean traces(Scenario.Tracing way) {
        return scenario.tracing().contains(way);
    }

    boolean uses(Verb... verbs) {
        return scenario.actions().stream().map(Action::verb).anyMatch(List.of(verbs)::contains);
    }
}
