package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.Optional;
import java.util.Set;

/**
 * Writes an action that decides what a hook returns, as an expression that also prints it.
 *
 * @param earlier the variable that holds the answer so far, if another action may have set one
 */
record Answers(Call call, Commands commands, Optional<String> earlier) {

    /** Whether the expression's type is {@code Object}, whatever the method returns. */
    static boolean isUntyped(Action action) {
        return Set.of(Verb.RETURN_BEAN, Verb.WRAP, Verb.SUBSTITUTE).contains(action.verb());
    }

    String of(Action action) {
        String by = quoted(call.bean().name());
        return switch (action.verb()) {
            case RETURN_NULL -> described("null", "\"null\"");
            case RETURN_TRUE -> described("true", "\"true\"");
            case RETURN_FALSE -> described("false", "\"false\"");
            case RETURN_FUTURE -> described("Trace.future(this)", "\"a future\"");
            case RETURN_TYPE -> call.plan().classOf(action.operand(0)) + ".class";
            case RETURN_BEAN -> bean(commands.lookUp(action.operand(0), call.bean()));
            case WRAP -> bean("Trace.wrap(%s, %s, %s)".formatted(atHand(), call.subject(), by));
            case SUBSTITUTE ->
                bean("Trace.substitute(%s, %s, %s)".formatted(kindOfSubstitute(action), call.subject(), by));
            case NOMINATE, NOMINATE_DEFAULT -> "Trace.nominate(subject, " + (action.verb() == Verb.NOMINATE) + ")";
            case SET_PROPERTY -> {
                String value = Commands.readyMade(action.operand(1));
                yield described(
                        withProperty(action, value),
                        quoted("values with " + action.operand(0) + "=") + " + Trace.label(" + value + ")");
            }
            case DROP_PROPERTY ->
                described(withProperty(action, "null"), quoted("values without " + action.operand(0)));
            default -> throw Api.cannotExport(action);
        };
    }

    private String atHand() {
        return earlier.orElse(call.signature().orNull(call.hasBean() ? "bean" : ""));
    }

    private String kindOfSubstitute(Action action) {
        if (!action.operands().isEmpty()) {
            return quoted(action.operand(0));
        }
        String usual = call.hook() == Hook.GET_OBJECT ? quoted(call.bean().values(Key.PRODUCT)) : call.subject();
        return atHand().equals("null") ? usual : "Trace.kindOfBean(" + atHand() + ", " + usual + ")";
    }

    private String withProperty(Action action, String value) {
        String given = call.signature().first();
        String values = earlier.map(answer -> answer + " == null ? " + given + " : " + answer)
                .orElse(given);
        return "Trace.withProperty(%s, %s, %s)".formatted(values, quoted(JavaNames.member(action.operand(0))), value);
    }

    private String described(String value, String description) {
        return Hooks.QUERIES.contains(call.hook()) ? value : "Trace.answers(" + value + ", " + description + ")";
    }

    private static String bean(String expression) {
        return "Trace.returns(" + expression + ")";
    }
}
