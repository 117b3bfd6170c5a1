package dev.beantck.core.internal.source;

import dev.beantck.core.Mark;
import dev.beantck.core.internal.dialect.Annotations;
import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes the class of one bean. The class holds only the bean's shape and passes each call to its probe, so beans that
 * differ only in what they do share a class.
 */
final class ClassSource {
    /** The field that holds the probe. */
    static final String PROBE = "beantck$probe";

    /** Stands for the class's name, which is made from its text and so is known last. */
    static final String NAME = "<name>";

    private static final String RUNTIME = "dev.beantck.core.internal.probe.";

    private final Declared declared;
    private final Bean bean;
    private final ProbeSources sources;
    private final Bindings bindings;
    private final CallbackSource callbacks;
    private final InjectionSource injection;

    ClassSource(Declared declared, ProbeSources sources, Bindings bindings) {
        this.declared = declared;
        this.bean = declared.bean();
        this.sources = sources;
        this.bindings = bindings;
        this.callbacks = new CallbackSource(declared, bindings);
        this.injection = new InjectionSource(bean, sources, bindings);
    }

    /** The bean's class first, then its superclass and the class of its static factory method, if it has them. */
    List<SourceFile> write() {
        String home = sources.packageName();
        String superHome = bean.is(Key.SUPERCLASS_ELSEWHERE) ? home + ".elsewhere" : home;
        List<SourceFile> drafts = new ArrayList<>();
        drafts.add(file(home, NAME, beanClass(superHome)));
        if (hasSuperclass()) {
            drafts.add(file(superHome, NAME + "_Super", superclass()));
        }
        if (bean.maker() == Maker.STATIC_METHOD) {
            drafts.add(file(home, NAME + ProbeSources.FACTORY_SUFFIX, factoryClass()));
        }
        StringBuilder content = new StringBuilder();
        drafts.forEach(draft -> content.append(draft.text()));
        String name = JavaNames.type(bean.name(), content.toString());
        return drafts.stream()
                .map(draft -> new SourceFile(
                        draft.className().replace(NAME, name), draft.text().replace(NAME, name)))
                .toList();
    }

    static SourceFile file(String packageName, String simpleName, String body) {
        return new SourceFile(packageName + "." + simpleName, "package " + packageName + ";\n\n" + body);
    }

    static String member(String head, String body) {
        return "\n    " + head + " {\n        " + body + "\n    }\n";
    }

    boolean hasSuperclass() {
        return bean.callbacks().stream().anyMatch(Callback::inSuperclass)
                || bean.needs().stream().anyMatch(Need::inSuperclass);
    }

    private String beanClass(String superHome) {
        StringJoiner interfaces = new StringJoiner(", ");
        declared.supertypes().interfaces().forEach(type -> interfaces.add(bindings.nameOf(type)));
        interfaces.add(sources.markerName(bean)).add(RUNTIME + "Probed");
        StringBuilder source = new StringBuilder(classAnnotations())
                .append("public class " + NAME + " extends ")
                .append(hasSuperclass() ? superHome + "." + NAME + "_Super" : inheritedClass())
                .append(" implements ")
                .append(interfaces)
                .append(" {\n")
                .append(hasSuperclass() ? "" : probeField())
                .append(injection.fieldsAndSetters(false))
                .append(invalidField())
                .append(injection.constructors())
                .append(callbacks.inheritedMethods())
                .append(callbacks.ownMethods(false));
        for (Bean owned : sources.scenario().ownedBy(bean)) {
            source.append(new ClassSource(sources.declared(owned), sources, bindings)
                    .factoryMethod(sources.className(owned)));
        }
        return source + member("public " + RUNTIME + "Probe beantckProbe()", "return " + PROBE + ";") + "}\n";
    }

    private String superclass() {
        return "public abstract class " + NAME + "_Super extends " + inheritedClass() + " {\n" + probeField()
                + injection.fieldsAndSetters(true) + callbacks.ownMethods(true) + "}\n";
    }

    private String factoryClass() {
        return "public class " + NAME + ProbeSources.FACTORY_SUFFIX + " {" + factoryMethod(NAME) + "}\n";
    }

    private String inheritedClass() {
        return bindings.nameOf(declared.supertypes().superclass());
    }

    private String probeField() {
        return "    protected final " + RUNTIME + "Probe " + PROBE + " = " + RUNTIME + "Probe.of(this, "
                + sources.markerName(bean) + ".class, \"" + bean.name() + "\");\n";
    }

    private String invalidField() {
        return bean.is(Key.INVALID)
                ? "\n    " + Annotations.plain(bindings.of(Mark.NOT_NULL).orElseThrow())
                        + "public Object beantck$unset;\n"
                : "";
    }

    String classAnnotations() {
        StringBuilder source = new StringBuilder();
        if (sources.scenario().isDefinedAtFirst(bean)) {
            bindings.componentAnnotations()
                    .ifPresent(annotations ->
                            source.append(annotations.apply(declared)).append(' '));
        }
        if (declared.isConfiguration()) {
            bindings.of(Mark.CONFIGURATION)
                    .filter(type -> !Annotations.standsIn(type, source))
                    .ifPresent(type -> source.append(Annotations.plain(type)));
        }
        for (Hook hook : Hooks.RANKS) {
            bean.rank(hook)
                    .ifPresent(number -> bindings.of(hook)
                            .filter(Binding.Annotated.class::isInstance)
                            .ifPresent(binding -> source.append(Annotations.with(binding.type(), number))));
        }
        return source.toString();
    }

    String factoryAnnotations() {
        return bean.maker().isBeanMethod()
                ? bindings.beanMethodAnnotations().orElseThrow().apply(declared) + " "
                        + CallbackSource.orderOnMethod(bean, bindings)
                : "";
    }

    private String factoryMethod(String className) {
        boolean isStatic = bean.maker() == Maker.STATIC_METHOD || bean.maker() == Maker.STATIC_BEAN_METHOD;
        String returns = ProbeSources.declaredType(bean, bindings)
                .map(Class::getCanonicalName)
                .orElse(className);
        List<Need> arguments = bean.needs(Need.Via.ARGUMENT);
        return member(
                factoryAnnotations() + (isStatic ? "public static " : "public ") + returns + " "
                        + ProbeSources.factoryMethodName(bean) + injection.parameters(arguments),
                "return (" + returns + ") " + RUNTIME + "Probe.create(" + className + ".class, \"" + bean.name()
                        + "\", " + InjectionSource.values(arguments) + ");");
    }
}
