package dev.beantck.reference.internal.bean;

import dev.beantck.reference.Container;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Scope;
import dev.beantck.reference.Settings;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.state.Definitions;
import dev.beantck.reference.internal.state.Dependencies;
import dev.beantck.reference.internal.state.NullBean;
import dev.beantck.reference.internal.state.Processors;
import dev.beantck.reference.internal.state.Singletons;
import dev.beantck.reference.internal.state.TypeIndex;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.service.Converter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds a container's state and its phases together, and hands each call to the part that answers it. */
public final class BeanContainer implements Container {

    public final Settings settings;
    public final Definitions definitions;
    public final Dependencies dependencies;
    final TypeIndex typeIndex = new TypeIndex();
    public final Singletons singletons = new Singletons(typeIndex);
    public final Processors processors = new Processors();
    public final Types types = new Types(this);
    public final Census census = new Census(this);
    public final Wiring wiring = new Wiring(this);
    public final Configurations configurations = new Configurations(this);

    /** The interfaces whose setters are callbacks, which autowiring and the dependency check leave alone. */
    public final Set<Class<?>> servedInterfaces =
            new CopyOnWriteArraySet<>(List.of(Aware.OfClassLoader.class, Aware.OfContainer.class));

    final @Nullable BeanContainer parent;
    final Startup startup = new Startup(this);
    final Lookup lookup = new Lookup(this);
    final Search search = new Search(this);
    final Candidates candidates = new Candidates(this);
    final DeclaredTypes declaredTypes = new DeclaredTypes(this);
    final Scopes scopes = new Scopes(this);
    final Links links = new Links(this);
    final Products products = new Products(singletons, processors);
    final Teardown teardown = new Teardown(this);

    final BeanLife life = new BeanLife(this);
    final Shortcut shortcut = new Shortcut(processors, declaredTypes);
    final Instantiation instantiation = new Instantiation(this);
    final Cycles cycles = new Cycles(this);
    final Population population = new Population(this);
    final Initialization initialization = new Initialization(this);
    final Destruction destruction = new Destruction(this);

    private final Improvised improvised;
    private final ClassLoader classLoader = Thread.currentThread().getContextClassLoader();
    private volatile Converter converter = new Converter() {};

    public BeanContainer(Settings settings, @Nullable BeanContainer parent) {
        this.settings = settings;
        this.parent = parent;
        this.definitions = new Definitions(parent == null ? null : parent.definitions);
        this.dependencies = new Dependencies(definitions);
        this.improvised = new Improvised(definitions);
        observeAwareness(configurations::makeReady);
    }

    public ClassLoader classLoader() {
        return classLoader;
    }

    public void useBackground(Executor executor) {
        startup.use(executor);
    }

    /** Shows the observer each bean at the moment when it is due to be handed the container, wanted or not. */
    public void observeAwareness(Consumer<Object> observer) {
        initialization.observeAwareness(observer);
    }

    public void useConverter(Converter converter) {
        this.converter = converter;
    }

    public @Nullable Object convert(@Nullable Object value, Class<?> type) {
        return converter.convert(value, type);
    }

    /** Makes the attempt, and turns its failure into a warning. */
    public void survive(Warning.Kind kind, @Nullable String bean, Failures.Attempt attempt) {
        Failures.survive(settings, kind, bean, attempt);
    }

    /** Returns the named bean, which must be of this type. */
    public <T> T get(String name, Class<T> type) {
        return lookup.getAs(name, type);
    }

    public boolean containsLocally(String name) {
        String bean = BeanName.parse(name, definitions).bean();
        return definitions.contains(bean) || singletons.isFinished(bean);
    }

    @Override
    public Container createChild(Settings settings) {
        return new BeanContainer(settings, this);
    }

    @Override
    public @Nullable Object get(String name) {
        return NullBean.unmask(lookup.get(name, null));
    }

    @Override
    public @Nullable Object get(String name, List<?> arguments) {
        return NullBean.unmask(lookup.get(name, arguments));
    }

    @Override
    public <T> T get(Class<T> type) {
        return search.one(type);
    }

    @Override
    public <T> Map<String, T> getAll(Class<T> type) {
        return search.all(type);
    }

    @Override
    public boolean contains(String name) {
        return containsLocally(name) || (parent != null && parent.contains(name));
    }

    @Override
    public @Nullable Class<?> typeOf(String name) {
        return types.of(name, true);
    }

    @Override
    public List<String> namesOf(Class<?> type) {
        return search.names(type);
    }

    @Override
    public void define(String name, Definition definition) {
        if (definitions.put(name, definition) || singletons.isFinished(name)) {
            reset(name);
        } else {
            typeIndex.clear();
        }
    }

    @Override
    public void undefine(String name) {
        definitions.remove(name);
        reset(name);
    }

    private void reset(String name) {
        definitions.discardBlueprint(name);
        teardown.destroy(name);
        processors.ofKind(DefinitionProcessor.class).forEach(processor -> processor.reset(name));
        definitions.childrenOf(name).forEach(this::reset);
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
        singletons.add(name, singleton);
        typeIndex.singletonRegistered();
        if (!definitions.contains(name)) {
            singletons.noteRegistered(name);
        }
    }

    @Override
    public void addScope(String name, Scope scope) {
        scopes.add(name, scope);
    }

    @Override
    public void addProcessor(BeanProcessor processor) {
        processors.add(List.of(processor));
    }

    @Override
    public void addDependency(String dependent, String dependency) {
        dependencies.add(dependent, dependency);
    }

    @Override
    public void createSingletons() {
        startup.run();
    }

    @Override
    public Object create(Class<?> type) {
        return life.create(improvised.forClass(type), null);
    }

    @Override
    public void autowire(Object bean) {
        population.run(improvised.forObject(bean.getClass().getName()), bean);
    }

    @Override
    public Object initialize(Object bean, String name) {
        return initialization.run(improvised.forObject(name), bean);
    }

    @Override
    public void destroy(Object bean) {
        destruction.plan(improvised.forObject(bean.getClass().getName()), bean).run();
    }

    @Override
    public void destroy(String name, Object bean) {
        destruction.plan(definitions.blueprint(name), bean).run();
    }

    @Override
    public void destroyScoped(String name) {
        Object bean = scopes.of(definitions.blueprint(name)).remove(name);
        if (bean != null) {
            destroy(name, bean);
        }
    }

    @Override
    public void destroySingleton(String name) {
        teardown.destroy(name);
    }

    @Override
    public void destroySingletons() {
        teardown.destroyAll();
    }
}
