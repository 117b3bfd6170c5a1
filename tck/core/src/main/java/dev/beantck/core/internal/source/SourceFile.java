package dev.beantck.core.internal.source;

import com.palantir.javapoet.TypeSpec;

/** The source of one top-level type, under its qualified name. Equal names mean equal text. */
public record SourceFile(String className, String text) {

    /** All names stay qualified, since JavaPoet finds imports by writing a type twice. */
    static SourceFile of(String packageName, TypeSpec.Builder builder) {
        TypeSpec type = builder.build();
        return new SourceFile(packageName + "." + type.name(), "package " + packageName + ";\n\n" + type);
    }

    public String simpleName() {
        return className.substring(className.lastIndexOf('.') + 1);
    }
}
