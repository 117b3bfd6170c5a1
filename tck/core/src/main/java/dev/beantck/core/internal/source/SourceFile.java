package dev.beantck.core.internal.source;

/** The source of one top-level type, under its qualified name. Equal names mean equal text. */
public record SourceFile(String className, String text) {

    public String simpleName() {
        return className.substring(className.lastIndexOf('.') + 1);
    }
}
