package dev.beantck.reference.internal;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.Beans;
import dev.beantck.reference.Container;
import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.Scope;
import dev.beantck.reference.Settings;
import dev.beantck.reference.internal.autowire.Candidate;
import dev.beantck.reference.internal.autowire.CandidateSearch;
import dev.beantck.reference.internal.autowire.ParentContainer;
import dev.beantck.reference.internal.creation.BeanLife;
import dev.beantck.reference.internal.creation.Creation;
import dev.beantck.reference.internal.creation.DefinitionProcessing;
import dev.beantck.reference.internal.creation.Disposal;
import dev.beantck.reference.internal.creation.EagerSingletons;
import dev.beantck.reference.internal.creation.Initialization;
import dev.beantck.reference.internal.creation.Population;
import dev.beantck.reference.internal.registry.CustomScopes;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.DependencyGraph;
import dev.beantck.reference.internal.registry.Destruction;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
import dev.beantck.reference.processor.BeanProcessor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The face of a container. It hands each call to the parts that have the job. */
record DefaultContainer(
        DefinitionRegistry definitions,
        Beans lookup,
        CandidateSearch search,
        Singletons singletons,
        EagerSingletons eager,
        CustomScopes scopes,
        ProcessorChain chain,
        DependencyGraph graph,
        BeanLife life,
        DefinitionProcessing processing,
        Population population,
        Initialization initialization,
        Disposal disposal,
        Destruction destruction)
        implements Container, ParentContainer {

    @Override
    public @Nullable Object get(String name) {
        return lookup.get(name);
    }

    @Override
    public @Nullable Object get(String name, List<?> arguments) {
        return lookup.get(name, arguments);
    }

    @Override
    public <T> T get(Class<T> type) {
        return lookup.get(type);
    }

    @Override
    public <T> Map<String, T> getAll(Class<T> type) {
        return lookup.getAll(type);
    }

    @Override
    public boolean contains(String name) {
        return lookup.contains(name);
    }

    @Override
    public @Nullable Class<?> typeOf(String name) {
        return lookup.typeOf(name);
    }

    @Override
    public List<String> namesOf(Class<?> type) {
        return lookup.namesOf(type);
    }

    @Override
    public Container createChild(Settings settings) {
        return Assembly.container(settings, Optional.of(this));
    }

    @Override
    public Optional<Definition> inheritable(String name) {
        return definitions.inheritable(name);
    }

    @Override
    public List<Candidate> candidates(Class<?> type, Predicate<String> mayConstruct) {
        return search.withInherited(type, mayConstruct);
    }

    @Override
    public void define(String name, Definition definition) {
        if (definitions.put(name, definition) || singletons.contains(name)) {
            reset(name);
        }
    }

    @Override
    public void undefine(String name) {
        definitions.remove(name);
        reset(name);
    }

    @Override
    public Definition definition(String name) {
        return definitions.get(name);
    }

    @Override
    public List<String> definitionNames() {
        return definitions.names();
    }

    @Override
    public void alias(String name, String alias) {
        definitions.alias(name, alias);
    }

    @Override
    public void register(String name, Object singleton) {
        singletons.register(name, singleton);
    }

    @Override
    public void addScope(String name, Scope scope) {
        scopes.add(name, scope);
    }

    @Override
    public void addProcessor(BeanProcessor processor) {
        chain.add(processor);
    }

    @Override
    public void addDependency(String dependent, String dependency) {
        graph.add(beanOf(dependent), beanOf(dependency));
    }

    @Override
    public void createSingletons() {
        eager.create(null);
        eager.announce();
    }

    @Override
    public Object create(Class<?> type) {
        Autowire mode = type.getDeclaredConstructors().length == 1 ? Autowire.PARAMETERS : Autowire.NO;
        var definition = ResolvedDefinition.unregistered(
                type.getName(), Definition.of(type).autowire(mode));
        return Objects.requireNonNull(life.create(definition, Optional.empty()));
    }

    @Override
    public void autowire(Object bean) {
        population.populate(Creation.of(bean.getClass().getName(), bean));
    }

    @Override
    public Object initialize(Object bean, String name) {
        return Objects.requireNonNull(
                initialization.initialize(Creation.of(name, bean)).bean());
    }

    @Override
    public void destroy(Object bean) {
        Definition bare = new Definition().destroyMethod(MethodChoice.Unnamed.NONE);
        disposal.disposeNow(ResolvedDefinition.unregistered(bean.getClass().getName(), bare), bean);
    }

    @Override
    public void destroy(String name, Object bean) {
        disposal.disposeNow(processing.outcomeFor(definitions.resolve(beanOf(name))), bean);
    }

    @Override
    public void destroyScoped(String name) {
        scopes.remove(definitions.resolve(beanOf(name))).ifPresent(bean -> destroy(name, bean));
    }

    @Override
    public void destroySingleton(String name) {
        life.abandon(List.of(beanOf(name)));
        destruction.destroy(beanOf(name));
    }

    @Override
    public void destroySingletons() {
        life.abandon(definitions.names());
        destruction.destroyAll();
    }

    @Override
    public String toString() {
        return "Container of " + definitions.names();
    }

    private void reset(String name) {
        for (String bean : definitions.withHeirs(name)) {
            destroySingleton(bean);
            processing.reset(bean);
        }
    }

    private String beanOf(String name) {
        return definitions.nameOf(name).bean();
    }
}
