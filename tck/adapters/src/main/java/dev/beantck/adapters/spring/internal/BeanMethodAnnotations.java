package dev.beantck.adapters.spring.internal;

import dev.beantck.core.Declaration;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a declaration as the annotations of a {@code @Bean} method. */
final class BeanMethodAnnotations {
    private static final String HOME = ".context.annotation.";
    static final String BEAN = HOME + "Bean";

    private BeanMethodAnnotations() {}

    /** Asks for every name at once, so that a fork's mapping can be checked before any rule runs. */
    static Function<Declaration, String> writer(AvailableTypes types) {
        String opening = " @" + types.nameOf(BEAN) + "(" + types.nameOf(BEAN, "name") + " = ";
        String initMethod = types.nameOf(BEAN, "initMethod");
        String destroyMethod = types.nameOf(BEAN, "destroyMethod");
        String scope = " @" + types.nameOf(HOME + "Scope");
        String lazy = " @" + types.nameOf(HOME + "Lazy");
        String primary = " @" + types.nameOf(HOME + "Primary");
        String dependsOn = " @" + types.nameOf(HOME + "DependsOn");
        return bean -> opening
                + array(Stream.concat(Stream.of(bean.name()), bean.aliases().stream()))
                + element(initMethod, bean.initMethod())
                + element(destroyMethod, DefinitionWords.destroyMethod(bean))
                + ")"
                + (bean.statesScope() ? scope + "(\"" + DefinitionWords.scope(bean) + "\")" : "")
                + (bean.statesLazy() ? lazy + "(" + bean.isLazy() + ")" : "")
                + (bean.isPrimary() ? primary : "")
                + (bean.dependsOn().isEmpty() ? "" : dependsOn + "(" + array(bean.dependsOn().stream()) + ")");
    }

    private static String element(String element, Optional<String> value) {
        return value.map(text -> ", " + element + " = \"" + text + "\"").orElse("");
    }

    private static String array(Stream<String> names) {
        return names.collect(Collectors.joining("\", \"", "{\"", "\"}"));
    }
}
