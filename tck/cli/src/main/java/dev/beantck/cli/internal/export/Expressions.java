package dev.beantck.cli.internal.export;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.Arrays;
import java.util.List;

/** Short ways to write code. A part of an expression is a type, or else anything that prints as Java. */
final class Expressions {
    static final CodeBlock NOTHING = CodeBlock.of("");

    private Expressions() {}

    /** One of Spring's types, which the command line does not link against. */
    static ClassName spring(String name) {
        return ClassName.bestGuess("org.springframework." + name);
    }

    static CodeBlock quoted(String text) {
        return CodeBlock.of("$S", text);
    }

    static CodeBlock quoted(List<String> texts) {
        return list(texts.stream().map(Expressions::quoted).toArray());
    }

    static CodeBlock list(Object... parts) {
        return joined(", ", parts);
    }

    static CodeBlock plus(Object... parts) {
        return joined(" + ", parts);
    }

    static CodeBlock invoke(Object target, String method, Object... arguments) {
        return CodeBlock.of("$L.$L($L)", list(target), method, list(arguments));
    }

    static CodeBlock construct(TypeName type, Object... arguments) {
        return CodeBlock.of("new $T($L)", type, list(arguments));
    }

    static CodeBlock classLiteral(TypeName type) {
        return CodeBlock.of("$T.class", type);
    }

    static CodeBlock cast(TypeName type, Object value) {
        return type.equals(ClassName.OBJECT) ? list(value) : CodeBlock.of("($T) $L", type, value);
    }

    static CodeBlock lambda(CodeBlock... calls) {
        return CodeBlock.of(calls.length == 1 ? "() -> $L" : "() -> { $L; }", joined("; ", (Object[]) calls));
    }

    static CodeBlock statement(Object expression) {
        return CodeBlock.of("$L;\n", expression);
    }

    static CodeBlock block(CodeBlock head, CodeBlock body) {
        return CodeBlock.of("$L {\n$>$L$<}\n", head, body);
    }

    static CodeBlock onlyIf(List<CodeBlock> conditions, CodeBlock body) {
        return conditions.isEmpty() ? body : block(CodeBlock.of("if ($L)", CodeBlock.join(conditions, " && ")), body);
    }

    private static CodeBlock joined(String separator, Object... parts) {
        return Arrays.stream(parts)
                .map(part -> CodeBlock.of(part instanceof TypeName ? "$T" : "$L", part))
                .collect(CodeBlock.joining(separator));
    }
}
