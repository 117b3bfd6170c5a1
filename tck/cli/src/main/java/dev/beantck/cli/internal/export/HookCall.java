package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.classLiteral;
import static dev.beantck.cli.internal.export.Expressions.construct;
import static dev.beantck.cli.internal.export.Expressions.invoke;
import static dev.beantck.cli.internal.export.Expressions.plus;
import static dev.beantck.cli.internal.export.Expressions.quoted;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.beantck.core.internal.source.MethodHead;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A method of a bean through which the container calls a hook: what the trace shows of it, and its neutral answer. */
record HookCall(ExportedScenario exported, MethodHead head) {
    /** A program that uses only these needs no guard in its constructors. */
    private static final Set<Verb> MAKING_NO_STAND_IN =
            Set.of(Verb.START, Verb.CLOSE, Verb.GET, Verb.SHOW, Verb.THROW, Verb.RETURN_NULL, Verb.RETURN_FALSE);

    Bean bean() {
        return head.bean();
    }

    Hook hook() {
        return head.hook();
    }

    boolean isQuery() {
        return Hooks.QUERIES.contains(hook());
    }

    boolean isOfPeer() {
        return hook() != Hook.CREATE && exported.scenario().leeway().peers().contains(bean().name());
    }

    /** The name of the bean or event that the call is about. */
    CodeBlock subject() {
        return isOfProcessor() || isOfListener() ? CodeBlock.of("subject") : quoted(bean().name());
    }

    /** Finds the subject, and gives the conditions under which the call concerns the scenario. */
    List<CodeBlock> watch(CodeBlock.Builder code) {
        List<CodeBlock> conditions = new ArrayList<>();
        List<String> watched = bean().values(Key.WATCHES);
        if (isOfListener()) {
            code.addStatement("String subject = $L", trace("eventName", "event"));
            conditions.add(bean().has(Key.WATCHES) ? isOneOf(watched) : CodeBlock.of("!subject.isEmpty()"));
        } else if (isOfProcessor()) {
            code.addStatement(
                    "String subject = $L",
                    trace("subjectOf", orNull("beanName"), orNull(hasBean() ? "bean" : "beanClass")));
            conditions.add(isOneOf(bean().has(Key.WATCHES) ? watched : exported.beanNames(Bean::isOrdinary)));
        } else if (hook() == Hook.CONSTRUCTOR && mayStandIn()) {
            conditions.add(CodeBlock.of("!traceIdentity().standIn"));
        }
        if (exported.traces(Scenario.Tracing.QUIET_START)) {
            conditions.add(CodeBlock.of("!$L", trace("isQuiet")));
        }
        return conditions;
    }

    /** Prints the call and indents what follows. */
    CodeBlock announcement(Callback callback) {
        String name = hook() == Hook.CREATE ? bean().name() + "." + callback.name() : callback.name();
        CodeBlock text = exported.scenario().isWitness(bean(), callback) ? quoted(name) : withArguments(name);
        return hook() == Hook.CREATE ? trace("under", text) : trace("call", "this", text);
    }

    /** What {@code show} sees. */
    CodeBlock seen() {
        if (isOfProcessor() && !hasBean()) {
            return trace("typeLabel", orNull("beanClass"));
        }
        if (hook() == Hook.SET_WEAVER) {
            return trace("withWiring", head.variables().get(0));
        }
        return trace("withWiring", hasBean() ? "bean" : hook() == Hook.CREATE ? "null" : "this");
    }

    boolean hasBean() {
        return !Hooks.PLAIN.contains(hook()) && head.parameters().contains("bean");
    }

    /** Whether working out the neutral answer makes an instance, which must not happen in vain. */
    boolean makesItsAnswer() {
        return hook() == Hook.CREATE || hook() == Hook.GET_OBJECT;
    }

    /** The answer that changes nothing. For most hooks it follows from the method's type. */
    Object neutralAnswer() {
        String product = exported.scenario().yieldOf(bean().name()).name();
        return switch (hook()) {
            case EARLY_REFERENCE, BEFORE_INIT, AFTER_INIT -> "bean";
            case PROPERTIES -> head.variables().get(0);
            case IS_RUNNING -> exported.names().variable("running");
            case ORDER, PRIORITY_ORDER ->
                bean().rank(hook()).or(() -> bean().rank(Hook.PRIORITY_ORDER)).orElse(Integer.MAX_VALUE);
            case PHASE -> bean().rank(hook()).orElse(0);
            case OBJECT_TYPE -> classLiteral(exported.classOf(product));
            case GET_OBJECT -> trace("make", quoted(product), quoted(product), "null");
            case CREATE ->
                construct(exported.names().classOf(bean()), head.variables().toArray());
            default -> head.returns().equals(TypeName.BOOLEAN) ? "true" : "null";
        };
    }

    CodeBlock trace(String method, Object... arguments) {
        return exported.trace().call(method, arguments);
    }

    private CodeBlock withArguments(String name) {
        List<String> variables = head.variables();
        if (isOfProcessor()) {
            String given = orNull("beanName");
            CodeBlock shown = hasBean() ? trace("labelAs", "bean", given) : trace("nameOr", given, "subject");
            boolean checksName = exported.traces(Scenario.Tracing.NAMES);
            return inBrackets(name + "(", checksName ? trace("ifNamed", given, "subject", shown) : shown);
        }
        if (isOfListener()) {
            return inBrackets(name + "(", subject());
        }
        if (variables.isEmpty()) {
            return quoted(name);
        }
        if (hook() == Hook.SET_BEAN_NAME) {
            return inBrackets(name + "(", trace("nameOr", "beanName", quoted("a generated name")));
        }
        if (Hooks.PLAIN.contains(hook())) {
            String slot = hook() == Hook.SETTER ? head.parameters().get(0) + "=" : "";
            return inBrackets(
                    name + "(" + slot,
                    variables.stream().map(each -> trace("label", each)).collect(CodeBlock.joining(" + \", \" + ")));
        }
        return plus(quoted(name), trace("ifNull", variables.toArray()));
    }

    /** Whether the program itself may make an instance of the bean, whose constructor is not traced. */
    private boolean mayStandIn() {
        return exported.anyBean(other -> other.is(Key.PRODUCT, bean().name()))
                || exported.scenario().actions().stream()
                        .anyMatch(action -> !MAKING_NO_STAND_IN.contains(action.verb()));
    }

    private boolean isOfProcessor() {
        return Hooks.OF_PROCESSORS.contains(hook());
    }

    private boolean isOfListener() {
        return Hooks.OF_LISTENERS.contains(hook());
    }

    private String orNull(String parameter) {
        return head.parameters().contains(parameter) ? parameter : "null";
    }

    private static CodeBlock inBrackets(String start, CodeBlock content) {
        return plus(quoted(start), content, quoted(")"));
    }

    private static CodeBlock isOneOf(List<String> names) {
        return names.size() == 1
                ? invoke("subject", "equals", quoted(names))
                : CodeBlock.of("$T.of($L).contains(subject)", List.class, quoted(names));
    }
}
