package dev.beantck.core.internal.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import java.util.HashMap;
import java.util.Map;

/** Gets a dialect's annotations into a source as the text that they are, for which JavaPoet has no place. */
public final class Verbatim {
    private final Map<String, String> texts = new HashMap<>();

    public AnnotationSpec placeholderFor(String text) {
        String name = "$Verbatim" + texts.size() + "$";
        texts.put("@" + name, text.strip());
        return AnnotationSpec.builder(ClassName.get("", name)).build();
    }

    public String filledIn(String source) {
        String filled = source;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            filled = filled.replace(text.getKey(), text.getValue());
        }
        return filled;
    }
}
