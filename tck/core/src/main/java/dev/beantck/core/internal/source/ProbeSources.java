package dev.beantck.core.internal.source;

import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The probe classes of one scenario in one dialect. Each bean has a class, and an empty interface of its own, the
 * marker, by which it is injected and looked up by type.
 */
public final class ProbeSources {
    public static final String ROOT_PACKAGE = "beantck.probes";
    public static final String FACTORY_SUFFIX = "_Factory";

    /** Writes sources for one dialect, and remembers what it has learned about the dialect's types. */
    public static final class Writer {
        private record Ancestry(Set<Hook> hooks, Optional<Service> service) {}

        private final Bindings bindings;
        private final boolean callsSetters;
        private final Map<Ancestry, Supertypes> supertypes = new HashMap<>();

        /** For a container that injects through setters. */
        public Writer(Bindings bindings) {
            this(bindings, true);
        }

        public Writer(Bindings bindings, boolean callsSetters) {
            this.bindings = bindings;
            this.callsSetters = callsSetters;
        }

        /** The scenario must need nothing that the dialect lacks. */
        public ProbeSources write(Scenario scenario) {
            return new ProbeSources(scenario, this);
        }

        private Declared declare(Bean bean) {
            return new Declared(
                    bean,
                    bindings,
                    supertypes.computeIfAbsent(
                            new Ancestry(bean.hooks(), bean.service()),
                            key -> Supertypes.of(key.hooks(), key.service(), bindings)));
        }
    }

    private final Scenario scenario;
    private final Bindings bindings;
    private final boolean callsSetters;
    private final String packageName;
    private final Map<String, Declared> declarations = new HashMap<>();
    private final Map<String, String> markerNames = new HashMap<>();
    private final Map<String, String> classNames = new HashMap<>();
    private final List<SourceFile> files = new ArrayList<>();

    private ProbeSources(Scenario scenario, Writer writer) {
        this.scenario = scenario;
        this.bindings = writer.bindings;
        this.callsSetters = writer.callsSetters;
        this.packageName = bindings.componentAnnotations().isPresent()
                ? ROOT_PACKAGE + ".s" + JavaNames.hash(scenario.toString())
                : ROOT_PACKAGE;
        for (Bean bean : scenario.beans()) {
            declarations.put(bean.name(), writer.declare(bean));
            String marker = "Is" + JavaNames.type(bean.name(), bean.name());
            files.add(ClassSource.file(packageName, marker, "public interface " + marker + " {}\n"));
            markerNames.put(bean.name(), packageName + "." + marker);
        }
        scenario.beans().forEach(this::className);
    }

    public Scenario scenario() {
        return scenario;
    }

    boolean callsSetters() {
        return callsSetters;
    }

    public String packageName() {
        return packageName;
    }

    public List<SourceFile> files() {
        return files;
    }

    public Declared declared(Bean bean) {
        return known(declarations, bean);
    }

    public String markerName(Bean bean) {
        return known(markerNames, bean);
    }

    /** Writes the class on first use, because an owner's text names the classes that its methods make. */
    public String className(Bean bean) {
        if (!classNames.containsKey(bean.name())) {
            List<SourceFile> written = new ClassSource(declared(bean), this, bindings).write();
            files.addAll(written);
            classNames.put(bean.name(), written.get(0).className());
        }
        return known(classNames, bean);
    }

    public static String factoryMethodName(Bean bean) {
        return "make_" + JavaNames.member(bean.name());
    }

    /** The type that a factory method or supplier declares in place of the bean's own class. */
    public static Optional<Class<?>> declaredType(Bean bean, Bindings bindings) {
        return bean.value(Key.DECLARED_AS)
                .map(word -> word.equals("object")
                        ? Object.class
                        : bindings.of(Words.constant(Hook.class, word))
                                .filter(Binding.Inherited.class::isInstance)
                                .<Class<?>>map(Binding::type)
                                .orElse(Object.class));
    }

    private static <T> T known(Map<String, T> byName, Bean bean) {
        return Optional.ofNullable(byName.get(bean.name())).orElseThrow();
    }
}
