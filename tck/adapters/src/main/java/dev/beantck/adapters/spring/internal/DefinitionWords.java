package dev.beantck.adapters.spring.internal;

import dev.beantck.core.CustomScope;
import dev.beantck.core.Declaration;
import java.util.Optional;

/** Values that Spring spells the same way in a definition and in an annotation. */
final class DefinitionWords {
    private DefinitionWords() {}

    static String scope(Declaration bean) {
        if (bean.isCustomScoped()) {
            return CustomScope.NAME;
        }
        return bean.isPrototype() ? "prototype" : "singleton";
    }

    static Optional<String> destroyMethod(Declaration bean) {
        return bean.destroyMethod().or(() -> bean.infersDestroyMethod().map(infers -> infers ? "(inferred)" : ""));
    }
}
