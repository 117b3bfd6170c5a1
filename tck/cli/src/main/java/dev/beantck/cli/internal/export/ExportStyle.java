package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.plus;
import static dev.beantck.cli.internal.export.Expressions.quoted;
import static dev.beantck.cli.internal.export.Expressions.statement;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.beantck.core.internal.source.BeanClass;
import dev.beantck.core.internal.source.ClassStyle;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.core.internal.source.MethodHead;
import dev.beantck.core.internal.source.Verbatim;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a bean's class with the shape of its probe, and with bodies that say in plain Java what it does. */
final class ExportStyle implements ClassStyle {
    private final ExportedScenario exported;
    private final ExportedNames names;
    private final Verbatim verbatim = new Verbatim();

    ExportStyle(ExportedScenario exported) {
        this.exported = exported;
        this.names = exported.names();
    }

    /** Adds the bean's classes to the main class, but for a superclass that is to be in another package. */
    Optional<TypeSpec> addClasses(Bean bean, TypeSpec.Builder main) {
        BeanClass beanClass = new BeanClass(exported.declared(bean), exported.scenario(), this);
        TypeSpec.Builder type = beanClass.type().addModifiers(STATIC);
        Optional<TypeSpec.Builder> superclass = beanClass.superclass();
        if (beanClass.inheritedClass().isEmpty()) {
            superclass.orElse(type).superclass(exported.trace().type("Traced"));
        } else {
            superclass
                    .orElse(type)
                    .addSuperinterface(exported.trace().type("Probe"))
                    .addInitializerBlock(statement(exported.trace().call("register", "this")));
        }
        if (exported.declared(bean).implementsHook(Hook.IS_RUNNING)) {
            type.addField(boolean.class, names.variable("running"), PRIVATE, VOLATILE);
        }
        if (!bean.needs().isEmpty()) {
            type.addMethod(wiring(bean));
        }

        if (!typeOf(bean).equals(classOf(bean))) {
            main.addType(
                    TypeSpec.interfaceBuilder(typeOf(bean)).addModifiers(PUBLIC).build());
        }
        if (bean.maker() == Maker.STATIC_METHOD) {
            main.addType(TypeSpec.classBuilder(names.makerOf(bean))
                    .addModifiers(PUBLIC, STATIC)
                    .addMethod(beanClass.factoryMethod())
                    .build());
        } else if (bean.maker() == Maker.SUPPLIER) {
            main.addMethod(beanClass.factoryMethod());
        }
        main.addType(type.build());
        if (bean.is(Key.SUPERCLASS_ELSEWHERE)) {
            return superclass.map(TypeSpec.Builder::build);
        }
        superclass.ifPresent(nested -> main.addType(nested.addModifiers(STATIC).build()));
        return Optional.empty();
    }

    String source(JavaFile.Builder file) {
        return verbatim.filledIn(
                file.indent("    ").skipJavaLangImports(true).build().toString());
    }

    @Override
    public ClassName classOf(Bean bean) {
        return names.classOf(bean);
    }

    @Override
    public ClassName superclassOf(Bean bean) {
        return names.superclassOf(bean);
    }

    @Override
    public ClassName typeOf(Bean bean) {
        return names.typeOf(bean);
    }

    @Override
    public String factoryMethodOf(Bean bean) {
        return names.factoryMethodOf(bean);
    }

    @Override
    public List<String> parameterNames(Hook hook, List<Class<?>> types) {
        List<String> parameters = new ArrayList<>();
        for (Class<?> type : types) {
            String name = Hooks.OF_LISTENERS.contains(hook) ? "event" : meaningOf(type);
            parameters.add(parameters.contains(name) ? name + parameters.size() : name);
        }
        return parameters;
    }

    @Override
    public AnnotationSpec annotations(String text) {
        return verbatim.placeholderFor(text);
    }

    /** A container that overrides the business method wants to find it in the class itself. */
    @Override
    public boolean writesUnlisted(MethodHead head) {
        return head.hook() == Hook.WORK
                && exported.anyBean(bean -> bean.has(Key.LOOKS_UP) || bean.has(Key.REPLACED_BY));
    }

    @Override
    public void complete(MethodHead head, MethodSpec.Builder method) {
        if (head.overrides()) {
            method.addAnnotation(Override.class);
        }
        method.addCode(new MethodBody(new HookCall(exported, head)).write());
    }

    private MethodSpec wiring(Bean bean) {
        List<CodeBlock> parts = new ArrayList<>();
        for (String slot : bean.needs().stream().map(Need::slot).distinct().toList()) {
            parts.add(quoted((parts.isEmpty() ? "{" : ", ") + slot + "="));
            parts.add(exported.trace().call("label", "this." + JavaNames.member(slot)));
        }
        return MethodSpec.methodBuilder("traceWiring")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(String.class)
                .addStatement("return $L + $S", plus(parts.toArray()), "}")
                .build();
    }

    private static String meaningOf(Class<?> type) {
        Map<Class<?>, String> usual = Map.of(
                Object.class, "bean", String.class, "beanName", Class.class, "beanClass", Runnable.class, "callback");
        // With an article, lest it hide the variable that holds the container.
        return type.isArray() ? "values" : usual.getOrDefault(type, "the" + type.getSimpleName());
    }
}
