package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.List;

/** Writes a step or a hook's command as a statement that sends it and prints what it gives. */
record Commands(Plan plan, Api api) {

    /** A step's failure is printed and the program goes on, as does a hook's after {@code try}. */
    String statement(Action command, boolean onParent, boolean goesOn) {
        List<String> calls = calls(command, plan.container(onParent));
        String body = calls.size() == 1 ? calls.get(0) : "{ " + String.join("; ", calls) + "; }";
        return "Trace.%s(%s, () -> %s);".formatted(goesOn ? "attempt" : "command", quoted(command.command()), body);
    }

    String registerSelf(Bean bean, String self) {
        String call = api.call(Action.of(Verb.REGISTER_SINGLETON, bean.name()), containerOf(bean), self);
        return "Trace.command(\"register-self\", () -> " + call + ");";
    }

    /** An expression. */
    String lookUp(String reference, Bean asker) {
        return "Trace.lookUp(%s, () -> %s)"
                .formatted(quoted(reference), api.call(Action.of(Verb.GET, reference), containerOf(asker), ""));
    }

    static String readyMade(String bean) {
        return "Trace.readyMade(" + quoted(bean) + ")";
    }

    private String containerOf(Bean bean) {
        return plan.container(bean.is(Key.IN_PARENT));
    }

    private List<String> calls(Action command, String container) {
        if (command.verb() == Verb.END_SCOPE) {
            return List.of("Trace.endScope()");
        }
        String name = command.operands().isEmpty() ? "" : command.operand(0);
        if (command.verb() == Verb.GET_ELSEWHERE || command.verb() == Verb.CLOSE_ELSEWHERE) {
            Action here = name.isEmpty() ? Action.of(Verb.CLOSE) : Action.of(Verb.GET, name);
            return List.of("Trace.elsewhere(%s, () -> %s)"
                    .formatted(quoted(command.command()), calls(here, container).get(0)));
        }
        if (command.verb() == Verb.DEFINE) {
            return api.registration(plan.scenario.bean(name), api.registryOf(container));
        }
        String call = api.call(command, container, objectOf(command, name));
        return switch (command.verb()) {
            case GET, GET_WITH, GET_BY_TYPE, INITIALIZE, CREATE -> List.of(gives(name, call));
            case AUTOWIRE -> List.of(call, gives(name, readyMade(name)));
            case GET_ALL -> List.of("Trace.givesAll(" + call + ")");
            case TYPE_OF -> List.of("Trace.line(\"gives \" + Trace.typeLabel(" + call + "))");
            case START ->
                List.of(plan.traces(Scenario.Tracing.QUIET_START) ? "Trace.quietly(() -> " + call + ")" : call);
            case CALL -> List.of("Trace.callWork(" + call + ")");
            default -> List.of(call);
        };
    }

    private String objectOf(Action command, String name) {
        return switch (command.verb()) {
            case GET_WITH -> readyMade(command.operand(1));
            case GET_BY_TYPE, GET_ALL -> plan.typeOf(plan.scenario.bean(name)) + ".class";
            case CREATE -> plan.classOf(name) + ".class";
            case ADD_PROCESSOR, ADD_FACTORY_PROCESSOR, ADD_LISTENER ->
                "(" + plan.classOf(name) + ") " + readyMade(name);
            case PUBLISH -> "new Trace.Message(" + quoted(name) + ")";
            case DESTROY, DESTROY_OBJECT -> "Trace.lastObtained(" + quoted(name) + ")";
            default -> readyMade(name);
        };
    }

    private static String gives(String name, String call) {
        return "Trace.gives(" + quoted(name) + ", " + call + ")";
    }
}
