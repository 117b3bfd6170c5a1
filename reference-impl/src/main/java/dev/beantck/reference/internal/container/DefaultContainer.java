package dev.beantck.reference.internal.container;

import dev.beantck.reference.Beans;
import dev.beantck.reference.Container;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Scope;
import dev.beantck.reference.Settings;
import dev.beantck.reference.internal.autowire.Candidate;
import dev.beantck.reference.internal.autowire.CandidateSearch;
import dev.beantck.reference.internal.autowire.ParentContainer;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.creation.BeanLife;
import dev.beantck.reference.internal.definition.DefinitionRegistry;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.store.CustomScopes;
import dev.beantck.reference.internal.store.DependencyGraph;
import dev.beantck.reference.internal.store.Destruction;
import dev.beantck.reference.internal.store.Singletons;
import dev.beantck.reference.processor.BeanProcessor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The face of a container. It hands each call to the part that has the job. */
public final class DefaultContainer implements Container, ParentContainer {
    private final DefinitionRegistry definitions;
    private final Redefinition redefinition;
    private final Beans lookup;
    private final CandidateSearch search;
    private final Singletons singletons;
    private final EagerSingletons eager;
    private final CustomScopes scopes;
    private final ProcessorChain chain;
    private final DependencyGraph graph;
    private final BeanLife life;
    private final SingleSteps steps;
    private final Destruction destruction;
    private final BiFunction<Settings, ParentContainer, Container> children;

    public DefaultContainer(
            DefinitionRegistry definitions,
            Redefinition redefinition,
            Beans lookup,
            CandidateSearch search,
            Singletons singletons,
            EagerSingletons eager,
            CustomScopes scopes,
            ProcessorChain chain,
            DependencyGraph graph,
            BeanLife life,
            SingleSteps steps,
            Destruction destruction,
            BiFunction<Settings, ParentContainer, Container> children) {
        this.definitions = definitions;
        this.redefinition = redefinition;
        this.lookup = lookup;
        this.search = search;
        this.singletons = singletons;
        this.eager = eager;
        this.scopes = scopes;
        this.chain = chain;
        this.graph = graph;
        this.life = life;
        this.steps = steps;
        this.destruction = destruction;
        this.children = children;
    }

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
        return children.apply(settings, this);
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
        redefinition.define(name, definition);
    }

    @Override
    public void undefine(String name) {
        redefinition.undefine(name);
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
        graph.add(
                definitions.nameOf(dependent).bean(),
                definitions.nameOf(dependency).bean());
    }

    @Override
    public void createSingletons() {
        eager.create(null);
        eager.announce();
    }

    @Override
    public Object create(Class<?> type) {
        return steps.create(type);
    }

    @Override
    public void autowire(Object bean) {
        steps.autowire(bean);
    }

    @Override
    public Object initialize(Object bean, String name) {
        return steps.initialize(bean, name);
    }

    @Override
    public void destroy(Object bean) {
        steps.destroy(bean);
    }

    @Override
    public void destroy(String name, Object bean) {
        steps.destroy(definitions.resolve(definitions.nameOf(name).bean()), bean);
    }

    @Override
    public void destroyScoped(String name) {
        ResolvedDefinition definition =
                definitions.resolve(definitions.nameOf(name).bean());
        scopes.remove(definition).ifPresent(bean -> steps.destroy(definition, bean));
    }

    @Override
    public void destroySingleton(String name) {
        String bean = definitions.nameOf(name).bean();
        life.abandon(List.of(bean));
        destruction.destroy(bean);
    }

    @Override
    public void destroySingletons() {
        life.abandon(definitions.names());
        destruction.destroyAll();
    }
}
