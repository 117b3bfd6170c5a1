package dev.beantck.core.internal.source;

import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes sources for one dialect, and remembers the classes it has written and what it has learned about types. */
public final class ProbeWriter {
    private record Ancestry(Set<Hook> hooks, Optional<Service> service) {}

    private final Bindings bindings;
    private final boolean callsSetters;
    private final Map<Ancestry, Supertypes> supertypes = new HashMap<>();
    private final Map<ClassShape, List<SourceFile>> classes = new HashMap<>();
    private final Map<String, String> markers = new ConcurrentHashMap<>();

    public ProbeWriter(Bindings bindings, boolean callsSetters) {
        this.bindings = bindings;
        this.callsSetters = callsSetters;
    }

    /** The scenario must need nothing that the dialect lacks. */
    public ProbeSources write(Scenario scenario) {
        ProbeSources sources = new ProbeSources(scenario, this);
        sources.writeAll();
        return sources;
    }

    /** Sources that have no files, for a scenario whose beans are known to have these classes. */
    public ProbeSources recall(Scenario scenario, List<String> classNames) {
        ProbeSources sources = new ProbeSources(scenario, this);
        sources.nameAll(classNames);
        return sources;
    }

    public Declared declare(Bean bean, Scenario scenario) {
        boolean hasBeanMethods =
                scenario.ownedBy(bean).stream().anyMatch(owned -> owned.maker().isBeanMethod());
        return new Declared(bean, hasBeanMethods, this);
    }

    Bindings bindings() {
        return bindings;
    }

    boolean callsSetters() {
        return callsSetters;
    }

    /** The simple name. */
    String markerOf(Bean bean) {
        return markers.computeIfAbsent(bean.name(), name -> "Is" + JavaNames.type(name, name));
    }

    List<SourceFile> classesOf(Bean bean, ProbeSources sources) {
        boolean spellsOutDefinitions = bindings.componentAnnotations().isPresent()
                || !sources.scenario().ownedBy(bean).isEmpty();
        if (spellsOutDefinitions) {
            return new ProbeStyle(bean, sources).write(sources.declared(bean));
        }
        return classes.computeIfAbsent(
                ClassShape.of(bean, sources, this),
                shape -> new ProbeStyle(shape.bean(), sources).write(new Declared(shape.bean(), false, this)));
    }

    /** A container may ask from any thread. */
    synchronized Supertypes supertypesOf(Bean bean) {
        return supertypes.computeIfAbsent(
                new Ancestry(bean.hooks(), bean.service()), key -> Supertypes.of(key.hooks(), key.service(), bindings));
    }
}
