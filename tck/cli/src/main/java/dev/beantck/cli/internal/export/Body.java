package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes the body of one method: it prints the call, performs the callback's actions and answers. */
final class Body {
    private final Call call;
    private final Commands commands;
    private final Plan plan;
    private final Bean bean;
    private final Optional<Callback> callback;
    private final List<Action> actions;
    private final String answer;
    private final String answered;

    Body(Call call, Optional<Callback> callback, Commands commands) {
        this.call = call;
        this.commands = commands;
        this.plan = call.plan();
        this.bean = call.bean();
        this.callback = callback;
        this.actions = reachable(callback.map(Callback::actions).orElse(List.of()));
        this.answer = plan.names.variable("answer");
        this.answered = plan.names.variable("answered");
    }

    Code write() {
        Code code = new Code();
        if (keepsAnswer()) {
            code.line("Object " + answer + " = " + (call.makesItsAnswer() ? "null" : call.neutralAnswer()) + ";");
            if (call.makesItsAnswer()) {
                code.line("boolean " + answered + " = false;");
            }
        }
        if (actions.stream().anyMatch(Body::delaysStop)) {
            code.line("boolean done = true;");
        }
        boolean goesOn = true;
        if (callback.isPresent()) {
            Optional<String> watches = actions.isEmpty() && isQuery() ? Optional.empty() : call.watch(code);
            Code reaction = reaction(callback.get());
            watches.ifPresentOrElse(
                    condition -> code.block("if (" + condition + ")", reaction), () -> code.add(reaction));
            goesOn = watches.isPresent() || actions.isEmpty() || !leaves(actions.get(actions.size() - 1));
        }
        return goesOn ? code.add(ending()) : code;
    }

    private Code reaction(Callback listed) {
        Code code = new Code();
        Code acts = new Code();
        for (int i = 0; i < actions.size(); i++) {
            Action action = actions.get(i);
            List<String> conditions = new ArrayList<>();
            action.onlyFor().ifPresent(subject -> conditions.add("subject.equals(" + quoted(subject) + ")"));
            if (action.once() && action.verb() != Verb.AWAIT) {
                conditions.add("Trace.once(" + quoted(bean.name() + "." + listed.name() + " " + (i + 1)) + ")");
            }
            Code place = action.verb() == Verb.AWAIT ? code : acts;
            if (conditions.isEmpty()) {
                place.add(statements(action));
            } else {
                place.block("if (" + String.join(" && ", conditions) + ")", statements(action));
            }
        }
        if (isQuery()) {
            return acts;
        }
        String announcement = call.announcement(listed);
        return acts.isEmpty()
                ? code.line(announcement + ".close();")
                : code.block("try (var " + plan.names.variable("indent") + " = " + announcement + ")", acts);
    }

    private Code ending() {
        Code code = new Code();
        Hook hook = call.hook();
        if (hook == Hook.STOP_WITH_CALLBACK && callback.isEmpty()) {
            code.line("stop();");
        } else if (Hooks.SIGNALS.contains(hook)) {
            code.line(plan.names.variable("running") + " = " + Hooks.STARTING.contains(hook) + ";");
        }
        if (actions.stream().anyMatch(Body::delaysStop)) {
            code.block("if (done)", new Code().line("callback.run();"));
        } else if (Hooks.WITH_CALLBACK.contains(hook)) {
            code.line("callback.run();");
        }
        if (call.signature().isVoid()) {
            return code;
        }
        if (!keepsAnswer()) {
            return code.line("return " + call.neutralAnswer() + ";");
        }
        return code.line("return "
                + (call.makesItsAnswer()
                        ? answered + " ? " + cast(answer) + " : " + call.neutralAnswer()
                        : cast(answer))
                + ";");
    }

    private Code statements(Action action) {
        Code code = new Code();
        if (action.verb().isAnswer()) {
            String value =
                    new Answers(call, commands, keepsAnswer() ? Optional.of(answer) : Optional.empty()).of(action);
            if (!keepsAnswer()) {
                return code.line("return " + (Answers.isUntyped(action) ? cast(value) : value) + ";");
            }
            code.line(answer + " = " + value + ";");
            return call.makesItsAnswer() ? code.line(answered + " = true;") : code;
        }
        return switch (action.verb()) {
            case SHOW -> code.line("Trace.line(\"sees \" + " + call.seen() + ");");
            case SLEEP -> code.line("Trace.sleep();");
            case AWAIT -> code.line("Trace.awaitCallOn(" + quoted(action.operand(0)) + ");");
            case THROW ->
                code.line("throw Trace." + (isQuery() ? "unchecked" : "thrown") + "(new Trace." + thrownBy(action)
                        + "());");
            case REGISTER_SELF ->
                code.line(commands.registerSelf(
                        bean, call.hook() == Hook.CREATE ? Commands.readyMade(bean.name()) : "this"));
            case NEVER_FINISH -> code.line("done = false;");
            case FINISH_LATER -> code.line("done = false;").line("Trace.finishLater(this, callback);");
            default ->
                code.line(commands.statement(action, action.onParent() || bean.is(Key.IN_PARENT), action.caught()));
        };
    }

    /** An answer that is the only one and comes last can be returned on the spot. */
    private boolean keepsAnswer() {
        return actions.stream()
                .limit(Math.max(0, actions.size() - 1))
                .anyMatch(action -> action.verb().isAnswer());
    }

    private boolean leaves(Action last) {
        return isUnconditional(last)
                && (last.verb() == Verb.THROW || (last.verb().isAnswer() && !keepsAnswer()));
    }

    private boolean isQuery() {
        return Hooks.QUERIES.contains(call.hook());
    }

    private String cast(String value) {
        String type = call.signature().returns();
        return type.equals(Signature.OBJECT) ? value : "(" + type + ") " + value;
    }

    /** Java rejects a statement after one that always throws. A wait comes before all else, wherever it stands. */
    private static List<Action> reachable(List<Action> actions) {
        List<Action> reachable = new ArrayList<>();
        actions.stream().filter(action -> action.verb() == Verb.AWAIT).forEach(reachable::add);
        for (Action action : actions) {
            if (action.verb() != Verb.AWAIT) {
                reachable.add(action);
            }
            if (action.verb() == Verb.THROW && isUnconditional(action)) {
                break;
            }
        }
        return reachable;
    }

    private static boolean isUnconditional(Action action) {
        return !action.once() && action.onlyFor().isEmpty();
    }

    private static boolean delaysStop(Action action) {
        return action.verb() == Verb.NEVER_FINISH || action.verb() == Verb.FINISH_LATER;
    }

    private static String thrownBy(Action action) {
        if (action.operands().isEmpty()) {
            return "ProbeException";
        }
        return action.operands().contains("error") ? "ProbeError" : "CheckedProbeException";
    }
}
