package dev.beantck.adapters.spring.internal;

import dev.beantck.core.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a declaration as the annotations of a {@code @Bean} method. */
final class BeanMethodAnnotations implements Function<Declaration, String> {
    private static final String HOME = ".context.annotation.";
    static final String BEAN = HOME + "Bean";

    private final String beanAnnotation;
    private final String name;
    private final String initMethod;
    private final String destroyMethod;
    private final String scope;
    private final String lazy;
    private final String primary;
    private final String dependsOn;

    BeanMethodAnnotations(AvailableTypes types) {
        beanAnnotation = " @" + types.nameOf(BEAN);
        name = types.nameOf(BEAN, "name");
        initMethod = types.nameOf(BEAN, "initMethod");
        destroyMethod = types.nameOf(BEAN, "destroyMethod");
        scope = " @" + types.nameOf(HOME + "Scope");
        lazy = " @" + types.nameOf(HOME + "Lazy");
        primary = " @" + types.nameOf(HOME + "Primary");
        dependsOn = " @" + types.nameOf(HOME + "DependsOn");
    }

    @Override
    public String apply(Declaration bean) {
        List<String> names = new ArrayList<>(bean.aliases());
        names.add(0, bean.name());
        return beanAnnotation + "(" + name + " = " + array(names)
                + bean.initMethod().map(method -> element(initMethod, method)).orElse("")
                + DefinitionWords.destroyMethod(bean)
                        .map(method -> element(destroyMethod, method))
                        .orElse("")
                + ")"
                + (bean.statesScope() ? scope + "(\"" + DefinitionWords.scope(bean) + "\")" : "")
                + (bean.statesLazy() ? lazy + "(" + bean.isLazy() + ")" : "")
                + (bean.isPrimary() ? primary : "")
                + (bean.dependsOn().isEmpty() ? "" : dependsOn + "(" + array(bean.dependsOn()) + ")");
    }

    private static String element(String element, String text) {
        return ", " + element + " = \"" + text + "\"";
    }

    private static String array(List<String> names) {
        return names.stream().collect(Collectors.joining("\", \"", "{\"", "\"}"));
    }
}
