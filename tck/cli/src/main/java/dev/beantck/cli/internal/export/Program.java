package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a scenario as Java sources: {@code Main} with the steps, definitions and beans, and {@code Trace}. */
final class Program {
    private final Plan plan;
    private final Api api;
    private final Commands commands;

    Program(Plan plan, Api api) {
        this.plan = plan;
        this.api = api;
        this.commands = new Commands(plan, api);
    }

    /** From each file's path within the source folder to its text. */
    Map<String, String> sources() {
        Map<String, String> sources = new LinkedHashMap<>();
        Set<String> own = plan.names.ownClasses();
        sources.put(
                path(Names.PACKAGE, "Main"),
                Imports.file(Names.PACKAGE, mainClass().toString(), own));
        for (Bean bean : plan.scenario.beans()) {
            new BeanClass(bean, commands)
                    .elsewhere()
                    .ifPresent(superclass -> sources.put(
                            path(Names.ELSEWHERE, plan.names.classOf(bean) + "Base"),
                            Imports.file(
                                    Names.ELSEWHERE,
                                    superclass
                                            .toString()
                                            .replaceAll("(?<![\\w.\"])Trace\\.(?=\\w+\\()", "reproducer.Trace."),
                                    own)));
        }
        sources.put(
                path(Names.PACKAGE, "Trace"),
                Support.traceClass(api.supportResource(), String.join("", sources.values())));
        return sources;
    }

    private Code mainClass() {
        List<Boolean> containers = plan.scenario.hasParentContainer() ? List.of(true, false) : List.of(false);
        Code members = new Code();
        containers.forEach(
                parent -> members.line("public static " + api.containerType() + " " + plan.container(parent) + ";"));
        Code main = tracing().add(api.preparation());
        containers.forEach(parent -> main.member(api.creation(parent, fillerOf(parent))));
        members.member("public static void main(String[] args)", main.member(steps()));
        containers.forEach(parent -> members.member(
                "static void " + fillerOf(parent) + "(" + api.registryType() + " registry)", filling(parent)));
        for (Bean bean : plan.scenario.beans()) {
            if (needsDefinition(bean)) {
                members.member(
                        "public static " + api.definitionType() + " " + Api.definitionMethod(bean, plan),
                        api.definition(bean));
            }
        }
        plan.scenario.beans().forEach(bean -> members.member(new BeanClass(bean, commands).nested()));
        return new Code().block("public class Main", members.member(api.classes()));
    }

    private Code tracing() {
        Code code = new Code();
        for (Bean bean : plan.scenario.beans()) {
            String types = plan.names.classOf(bean) + ".class"
                    + (plan.hasInterfaces() ? ", " + plan.typeOf(bean) + ".class" : "");
            code.line("Trace.declare(" + quoted(bean.name()) + ", " + types + ");");
            bean.values(Key.ALIASES)
                    .forEach(alias -> code.line("Trace.alias(" + quoted(List.of(alias, bean.name())) + ");"));
        }
        if (plan.traces(Scenario.Tracing.ANY_ORDER)) {
            code.line("Trace.sortCalls();");
        } else if (!plan.scenario.leeway().unrelated().isEmpty()) {
            code.line("Trace.groupCalls(" + quoted(plan.scenario.leeway().unrelated()) + ");");
        }
        if (plan.traces(Scenario.Tracing.FLAT_SCOPE)) {
            code.line("Trace.flattenScope();");
        }
        if (plan.uses(Verb.AWAIT)) {
            code.line("Trace.rememberLines();");
        }
        if (plan.traces(Scenario.Tracing.THREADS)) {
            code.line("Trace.showThreads();");
        }
        if (plan.uses(Verb.GET_ELSEWHERE, Verb.CLOSE_ELSEWHERE)) {
            code.line("Trace.orderOtherThreads();");
        }
        return plan.traces(Scenario.Tracing.CAUSES) ? code.line("Trace.showCauses();") : code;
    }

    private Code steps() {
        Code code = new Code();
        for (Action step : plan.scenario.steps()) {
            code.line(commands.statement(step, step.onParent(), true));
            if (plan.uses(Verb.GET_ELSEWHERE, Verb.CLOSE_ELSEWHERE)) {
                code.line("Trace.awaitHeldUp();");
            }
        }
        if (plan.traces(Scenario.Tracing.ANY_ORDER)) {
            code.line("Trace.printCalls();");
        } else if (!plan.scenario.leeway().unrelated().isEmpty()) {
            code.line("Trace.printGroups();");
        }
        boolean hasThreads = plan.uses(Verb.FINISH_LATER)
                || plan.scenario.beans().stream().anyMatch(bean -> bean.is(Key.ASYNC) || bean.is(Key.BACKGROUND));
        return hasThreads ? code.line("Trace.end();") : code;
    }

    private Code filling(boolean parent) {
        Code code = api.configuration();
        plan.scenario.beans().stream()
                .filter(bean -> bean.is(Key.IN_PARENT) == parent && plan.scenario.isDefinedAtFirst(bean))
                .flatMap(bean -> api.registration(bean, "registry").stream())
                .forEach(call -> code.line(call + ";"));
        return code;
    }

    private boolean needsDefinition(Bean bean) {
        return plan.scenario.isDefinedAtFirst(bean)
                || plan.scenario.actions().stream()
                        .anyMatch(action -> action.verb() == Verb.DEFINE
                                && action.operand(0).equals(bean.name()))
                || plan.scenario.beans().stream()
                        .flatMap(outer -> outer.needs(Via.INNER).stream())
                        .anyMatch(need -> need.target().equals(bean.name()));
    }

    private static String fillerOf(boolean parent) {
        return parent ? "defineParentBeans" : "defineBeans";
    }

    private static String path(String packageName, String className) {
        return packageName.replace('.', '/') + "/" + className + ".java";
    }
}
