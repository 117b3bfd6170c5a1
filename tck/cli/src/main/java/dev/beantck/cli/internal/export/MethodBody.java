package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.block;
import static dev.beantck.cli.internal.export.Expressions.cast;
import static dev.beantck.cli.internal.export.Expressions.invoke;
import static dev.beantck.cli.internal.export.Expressions.onlyIf;
import static dev.beantck.cli.internal.export.Expressions.quoted;

import com.palantir.javapoet.CodeBlock;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the body of one method: it prints the call, performs the callback's actions and answers. */
final class MethodBody {
    /** An action of the bean or of a peer whose part it may play. */
    private record Guarded(Bean part, Action action, List<CodeBlock> conditions) {}

    private final HookCall call;
    private final ExportedScenario exported;
    private final List<Guarded> actions = new ArrayList<>();
    private final String answer;
    private final String answered;

    MethodBody(HookCall call) {
        this.call = call;
        this.exported = call.exported();
        this.answer = exported.names().variable("answer");
        this.answered = exported.names().variable("answered");
        List<String> parts = call.isOfPeer()
                ? exported.scenario().leeway().peers()
                : List.of(call.bean().name());
        call.head()
                .callback()
                .ifPresent(listed ->
                        parts.forEach(part -> addActions(exported.scenario().bean(part), listed)));
    }

    CodeBlock write() {
        CodeBlock.Builder code = CodeBlock.builder();
        if (keepsAnswer()) {
            code.addStatement("Object $L = $L", answer, call.makesItsAnswer() ? "null" : call.neutralAnswer());
            if (call.makesItsAnswer()) {
                code.addStatement("boolean $L = false", answered);
            }
        }
        if (delaysStop()) {
            code.addStatement("boolean done = true");
        }
        CodeBlock reaction = call.head().callback().map(this::reaction).orElse(Expressions.NOTHING);
        List<CodeBlock> conditions = reaction.isEmpty() ? List.of() : call.watch(code);
        code.add(onlyIf(conditions, reaction));
        return (conditions.isEmpty() && alwaysLeaves() ? code : code.add(ending())).build();
    }

    /** Java rejects a statement after one that always throws. A wait comes before all else, wherever it stands. */
    private void addActions(Bean part, Callback listed) {
        List<Action> own = part.callback(listed.name()).actions();
        for (int i = 0; i < own.size(); i++) {
            Action action = own.get(i);
            boolean waits = action.verb() == Verb.AWAIT;
            List<CodeBlock> conditions = new ArrayList<>();
            if (call.isOfPeer()) {
                conditions.add(call.trace("plays", "this", quoted(part.name())));
            }
            action.onlyFor().ifPresent(subject -> conditions.add(invoke(call.subject(), "equals", quoted(subject))));
            if (action.once() && !waits) {
                conditions.add(call.trace("once", quoted(part.name() + "." + listed.name() + " " + (i + 1))));
            }
            if (waits || !alwaysThrows()) {
                actions.add(waits ? 0 : actions.size(), new Guarded(part, action, conditions));
            }
        }
    }

    private CodeBlock reaction(Callback listed) {
        CodeBlock.Builder before = CodeBlock.builder();
        CodeBlock.Builder nested = CodeBlock.builder();
        if (call.isOfPeer()) {
            before.addStatement(call.trace("takePart", "this"));
        }
        for (Guarded guarded : actions) {
            HookActions hook =
                    new HookActions(call, guarded.part(), Optional.of(answer).filter(it -> keepsAnswer()));
            CodeBlock statements = ActionCode.ofHook(exported, guarded.action(), hook);
            if (guarded.action().verb().isAnswer() && keepsAnswer() && call.makesItsAnswer()) {
                statements = CodeBlock.of("$L$L = true;\n", statements, answered);
            }
            (guarded.action().verb() == Verb.AWAIT ? before : nested).add(onlyIf(guarded.conditions(), statements));
        }
        if (call.isQuery()) {
            return before.add(nested.build()).build();
        }
        if (nested.isEmpty()) {
            return before.addStatement("$L.close()", call.announcement(listed)).build();
        }
        CodeBlock head =
                CodeBlock.of("try (var $L = $L)", exported.names().variable("indent"), call.announcement(listed));
        return before.add(block(head, nested.build())).build();
    }

    private CodeBlock ending() {
        CodeBlock.Builder code = CodeBlock.builder();
        Hook hook = call.hook();
        if (hook == Hook.STOP_WITH_CALLBACK && call.head().callback().isEmpty()) {
            code.addStatement("stop()");
        } else if (Hooks.SIGNALS.contains(hook)) {
            code.addStatement("$L = $L", exported.names().variable("running"), Hooks.STARTING.contains(hook));
        }
        if (Hooks.WITH_CALLBACK.contains(hook)) {
            code.addStatement(delaysStop() ? "if (done) callback.run()" : "callback.run()");
        }
        CodeBlock kept = cast(call.head().returns(), answer);
        if (keepsAnswer() && call.makesItsAnswer()) {
            code.addStatement("return $L ? $L : $L", answered, kept, call.neutralAnswer());
        } else if (!call.head().isVoid()) {
            code.addStatement("return $L", keepsAnswer() ? kept : call.neutralAnswer());
        }
        return code.build();
    }

    /** An answer that is the only one and comes last can be returned on the spot. */
    private boolean keepsAnswer() {
        return actions.stream()
                .limit(Math.max(0, actions.size() - 1))
                .anyMatch(guarded -> guarded.action().verb().isAnswer());
    }

    private boolean alwaysLeaves() {
        return alwaysThrows() || (!keepsAnswer() && unconditional().anyMatch(Verb::isAnswer));
    }

    private boolean alwaysThrows() {
        return unconditional().anyMatch(Verb.THROW::equals);
    }

    private Stream<Verb> unconditional() {
        return actions.stream()
                .filter(guarded -> guarded.conditions().isEmpty())
                .map(guarded -> guarded.action().verb());
    }

    private boolean delaysStop() {
        return actions.stream()
                .map(guarded -> guarded.action().verb())
                .anyMatch(verb -> verb == Verb.NEVER_FINISH || verb == Verb.FINISH_LATER);
    }
}
