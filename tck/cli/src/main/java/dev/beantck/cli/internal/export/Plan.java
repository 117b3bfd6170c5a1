package dev.beantck.cli.internal.export;

import dev.beantck.core.Setup;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.source.Declared;
import dev.beantck.core.internal.source.Outline;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.core.internal.source.ProbeWriter;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A scenario with what all parts of its program must agree on. */
final class Plan {
    final Scenario scenario;
    final Bindings bindings;
    final Names names;
    private final ProbeSources sources;

    Plan(Scenario scenario, Bindings bindings) {
        this.scenario = scenario;
        this.bindings = bindings;
        this.names = new Names(scenario);
        this.sources = new ProbeWriter(bindings, true).write(scenario);
    }

    Outline outline(Bean bean) {
        return new Outline(bean, sources, bindings);
    }

    Declared declared(Bean bean) {
        return sources.declared(bean);
    }

    String classOf(String bean) {
        return names.classOf(scenario.bean(bean));
    }

    /** A proxy has a bean's interfaces and not its class, so where there can be proxies, each bean gets an interface. */
    boolean hasInterfaces() {
        return scenario.beans().stream()
                .flatMap(bean -> bean.service().stream())
                .anyMatch(service -> service == Service.AUTO_PROXY_CREATOR || service == Service.ASYNC_PROCESSOR);
    }

    /** The type by which a bean is injected and looked up. */
    String typeOf(Bean bean) {
        return names.classOf(bean) + (hasInterfaces() ? "Api" : "");
    }

    /** The type that a definition or a factory method declares. */
    String declaredTypeOf(Bean bean) {
        return ProbeSources.declaredType(bean, bindings)
                .map(Class::getCanonicalName)
                .orElse(names.classOf(bean));
    }

    String factoryMethodOf(Bean bean) {
        return "make" + names.classOf(bean);
    }

    /** Replaces the probes' types in a piece of an outline. */
    String retyped(String declaration) {
        String retyped = declaration;
        for (Bean bean : scenario.beans()) {
            retyped = retyped.replace(sources.markerName(bean), typeOf(bean));
        }
        return retyped;
    }

    /** The variable that holds a container. */
    String container(boolean parent) {
        return names.variable(parent ? "parent" : wants(Feature.BARE_FACTORY) ? "container" : "context");
    }

    boolean wants(Feature option) {
        return scenario.options().contains(option);
    }

    Optional<Duration> stopTimeout() {
        if (wants(Feature.SHORT_STOP_TIMEOUT)) {
            return Optional.of(Setup.SHORT_STOP_TIMEOUT);
        }
        return wants(Feature.LONG_STOP_TIMEOUT) ? Optional.of(Setup.LONG_STOP_TIMEOUT) : Optional.empty();
    }

    boolean traces(Scenario.Tracing way) {
        return scenario.tracing().contains(way);
    }

    boolean uses(Verb... verbs) {
        return scenario.actions().stream().map(Action::verb).anyMatch(List.of(verbs)::contains);
    }

    boolean usesCustomScope() {
        return scenario.beans().stream().anyMatch(bean -> bean.is(Key.SCOPE, "custom"))
                || scenario.actions().stream()
                        .anyMatch(action -> action.operands().contains("custom"));
    }

    /** The third operand of an edit, with a method under its Java name. */
    String editedValue(Action edit) {
        boolean namesMethod = edit.operand(1).endsWith("Method");
        return namesMethod ? declared(scenario.bean(edit.operand(0))).methodName(edit.operand(2)) : edit.operand(2);
    }
}
