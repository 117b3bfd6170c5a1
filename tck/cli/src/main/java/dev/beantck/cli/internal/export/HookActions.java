package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.cast;
import static dev.beantck.cli.internal.export.Expressions.construct;
import static dev.beantck.cli.internal.export.Expressions.plus;
import static dev.beantck.cli.internal.export.Expressions.quoted;
import static dev.beantck.cli.internal.export.Expressions.statement;

import com.palantir.javapoet.CodeBlock;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import java.util.List;
import java.util.Optional;

/**
 * Writes the actions that only a hook can perform, each as statements that also print it.
 *
 * @param part the bean whose action it is: the one that is called, or one of its peers
 * @param kept the variable that holds the answer so far, unless an answer is returned on the spot
 */
record HookActions(HookCall call, Bean part, Optional<String> kept) {

    CodeBlock show() {
        return statement(call.trace("line", plus(quoted("sees "), call.seen())));
    }

    CodeBlock throwing(List<String> kind) {
        String type =
                kind.isEmpty() ? "ProbeException" : kind.contains("error") ? "ProbeError" : "CheckedProbeException";
        CodeBlock failure = construct(call.exported().trace().type(type));
        return CodeBlock.of("throw $L;\n", call.trace(call.isQuery() ? "unchecked" : "thrown", failure));
    }

    /** A factory method has no instance of its own. */
    Object self() {
        return call.hook() == Hook.CREATE ? call.exported().readyMade(part.name()) : "this";
    }

    CodeBlock answer(Object value, CodeBlock description) {
        return answer(call.isQuery() ? value : call.trace("answers", value, description));
    }

    CodeBlock answer(Object value) {
        return CodeBlock.of("$L $L;\n", kept.map(variable -> variable + " =").orElse("return"), value);
    }

    CodeBlock answerWithBean(CodeBlock bean) {
        CodeBlock printed = call.trace("returns", bean);
        return answer(kept.isPresent() ? printed : cast(call.head().returns(), printed));
    }

    CodeBlock wrap() {
        return answerWithBean(call.trace("wrap", atHand().orElse("null"), call.subject(), quoted(part.name())));
    }

    CodeBlock substitute(List<String> statedKind) {
        CodeBlock usual = call.hook() == Hook.GET_OBJECT ? quoted(part.values(Key.PRODUCT)) : call.subject();
        CodeBlock kind = statedKind.isEmpty()
                ? atHand().map(bean -> call.trace("kindOfBean", bean, usual)).orElse(usual)
                : quoted(statedKind);
        return answerWithBean(call.trace("substitute", kind, call.subject(), quoted(part.name())));
    }

    CodeBlock setProperty(String slot, CodeBlock value) {
        return answer(withProperty(slot, value), plus(quoted("values with " + slot + "="), call.trace("label", value)));
    }

    CodeBlock dropProperty(String slot) {
        return answer(withProperty(slot, "null"), quoted("values without " + slot));
    }

    private Optional<String> atHand() {
        return kept.or(() -> Optional.of("bean").filter(parameter -> call.hasBean()));
    }

    private CodeBlock withProperty(String slot, Object value) {
        String given = call.head().variables().get(0);
        String values = kept.map(answer -> answer + " == null ? " + given + " : " + answer)
                .orElse(given);
        return call.trace("withProperty", values, quoted(JavaNames.member(slot)), value);
    }
}
