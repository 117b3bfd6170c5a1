package dev.beantck.core.internal.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * The probe classes of one scenario in one dialect. Each bean has a class, and an empty interface of its own, the
 * marker, by which it is injected and looked up by type.
 */
public final class ProbeSources {
    public static final String ROOT_PACKAGE = "beantck.probes";
    public static final String FACTORY_SUFFIX = "_Factory";

    private final Scenario scenario;
    private final ProbeWriter writer;
    private final String packageName;
    private final Map<String, String> classNames = new HashMap<>();
    private final List<SourceFile> files = new ArrayList<>();

    ProbeSources(Scenario scenario, ProbeWriter writer) {
        this.scenario = scenario;
        this.writer = writer;
        this.packageName = writer.bindings().componentAnnotations().isPresent()
                ? ROOT_PACKAGE + ".s" + Fingerprint.of(scenario.toString())
                : ROOT_PACKAGE;
    }

    void writeAll() {
        for (Bean bean : scenario.beans()) {
            files.add(SourceFile.of(
                    packageName, TypeSpec.interfaceBuilder(markerOf(bean)).addModifiers(Modifier.PUBLIC)));
        }
        scenario.beans().forEach(this::className);
    }

    void nameAll(List<String> names) {
        Iterator<String> next = names.iterator();
        scenario.beans().forEach(bean -> classNames.put(bean.name(), next.next()));
    }

    public Scenario scenario() {
        return scenario;
    }

    public String packageName() {
        return packageName;
    }

    public List<SourceFile> files() {
        return files;
    }

    public Declared declared(Bean bean) {
        return writer.declare(bean, scenario);
    }

    ClassName markerOf(Bean bean) {
        return ClassName.get(packageName, writer.markerOf(bean));
    }

    public String markerName(Bean bean) {
        return packageName + "." + writer.markerOf(bean);
    }

    /** Writes the class on first use, because an owner's text names the classes that its methods make. */
    public String className(Bean bean) {
        if (!classNames.containsKey(bean.name())) {
            List<SourceFile> written = writer.classesOf(bean, this);
            files.addAll(written);
            classNames.put(bean.name(), written.get(0).className());
        }
        return Objects.requireNonNull(classNames.get(bean.name()));
    }

    public static String factoryMethodName(Bean bean) {
        return "make_" + JavaNames.member(bean.name());
    }

    /** The type that a factory method or supplier declares in place of the bean's own class. */
    public static Optional<Class<?>> declaredType(Bean bean, Bindings bindings) {
        return bean.value(Key.DECLARED_AS)
                .map(word -> word.equals("object")
                        ? Object.class
                        : bindings.inherited(Words.constant(Hook.class, word))
                                .<Class<?>>map(Binding::type)
                                .orElse(Object.class));
    }
}
