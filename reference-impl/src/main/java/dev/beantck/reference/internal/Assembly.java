package dev.beantck.reference.internal;

import dev.beantck.reference.Beans;
import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.Settings;
import dev.beantck.reference.Warning;
import dev.beantck.reference.internal.annotation.ConfigurationProcessor;
import dev.beantck.reference.internal.annotation.EventMethods;
import dev.beantck.reference.internal.annotation.InitDestroyProcessor;
import dev.beantck.reference.internal.annotation.InjectionProcessor;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.BeanTypes;
import dev.beantck.reference.internal.autowire.CandidateSearch;
import dev.beantck.reference.internal.autowire.DeclaredTypes;
import dev.beantck.reference.internal.autowire.ParentContainer;
import dev.beantck.reference.internal.context.BeanProcessors;
import dev.beantck.reference.internal.context.ContainerProcessors;
import dev.beantck.reference.internal.context.ContextAwareness;
import dev.beantck.reference.internal.context.ContextOptions;
import dev.beantck.reference.internal.context.DeclaredBeans;
import dev.beantck.reference.internal.context.DefaultContext;
import dev.beantck.reference.internal.context.Events;
import dev.beantck.reference.internal.context.Generation;
import dev.beantck.reference.internal.context.LifecycleBeans;
import dev.beantck.reference.internal.context.ListenerDetection;
import dev.beantck.reference.internal.context.Refresh;
import dev.beantck.reference.internal.context.Services;
import dev.beantck.reference.internal.creation.BackgroundCreation;
import dev.beantck.reference.internal.creation.BeanLife;
import dev.beantck.reference.internal.creation.Cycles;
import dev.beantck.reference.internal.creation.DefinitionProcessing;
import dev.beantck.reference.internal.creation.Dependencies;
import dev.beantck.reference.internal.creation.Disposal;
import dev.beantck.reference.internal.creation.EagerSingletons;
import dev.beantck.reference.internal.creation.Initialization;
import dev.beantck.reference.internal.creation.Instantiation;
import dev.beantck.reference.internal.creation.Overloads;
import dev.beantck.reference.internal.creation.Population;
import dev.beantck.reference.internal.creation.Products;
import dev.beantck.reference.internal.creation.ScopedInstances;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.internal.registry.BeanSource;
import dev.beantck.reference.internal.registry.CreationLocks;
import dev.beantck.reference.internal.registry.CustomScopes;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.DependencyGraph;
import dev.beantck.reference.internal.registry.Destruction;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.processor.RegistryProcessor;
import dev.beantck.reference.service.Publisher;
import dev.beantck.reference.service.Resources;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the parts of a container and hands each its collaborators. No other class knows them all. */
public final class Assembly {
    private final Settings settings;
    private final ClassLoader classLoader = Thread.currentThread().getContextClassLoader();
    private final DependencyGraph graph = new DependencyGraph();
    private final ProcessorChain chain = new ProcessorChain();
    private final Conversion conversion = new Conversion();
    private final BeanSource beans = new FromContainer();
    private final DefinitionRegistry definitions;
    private final Singletons singletons;
    private final BeanTypes types;
    private final Autowiring autowiring;
    private final ScopedInstances instances;
    private final Products products;
    private final EagerSingletons eager;
    private final Container container;

    private Assembly(Settings settings, Optional<ParentContainer> parent) {
        this.settings = settings;
        definitions = new DefinitionRegistry(name -> parent.flatMap(above -> above.inheritable(name)));
        var locks = new CreationLocks();
        singletons = new Singletons(locks, settings.cycles());
        var scopes = new CustomScopes();
        var destruction = new Destruction(singletons, graph);

        var declared = new DeclaredTypes(definitions, singletons, parent);
        types = new BeanTypes(definitions, declared, singletons, chain, beans);
        var search = new CandidateSearch(definitions, types, declared, parent);
        autowiring = new Autowiring(search, beans, conversion);

        var dependencies = new Dependencies(definitions, graph, beans);
        var processing = new DefinitionProcessing(chain, declared);
        var overloads = new Overloads(dependencies, autowiring, conversion);
        var instantiation = new Instantiation(overloads, dependencies, beans, singletons);
        var cycles = new Cycles(singletons, graph, chain, settings.rawInjection());
        var population = new Population(chain, dependencies, autowiring, beans, conversion);
        var initialization = new Initialization(chain, classLoader, this::container);
        var disposal = new Disposal(chain, destruction, scopes, settings.warnings());
        var life = new BeanLife(processing, instantiation, cycles, population, initialization, disposal);

        var background = new BackgroundCreation();
        products = new Products(singletons, locks, chain);
        instances = new ScopedInstances(singletons, locks, scopes, dependencies, background, life, destruction);
        eager = new EagerSingletons(definitions, singletons, declared, dependencies, background, beans);
        container = new DefaultContainer(
                definitions,
                new BeanLookup(definitions, singletons, instances, products, types, search, dependencies, parent),
                search,
                singletons,
                eager,
                scopes,
                chain,
                graph,
                life,
                processing,
                population,
                initialization,
                disposal,
                destruction);
    }

    public static Container container(Settings settings, Optional<ParentContainer> parent) {
        return new Assembly(settings, parent).container;
    }

    public static Context context(ContextOptions options) {
        return new DefaultContext(options, (context, added) -> {
            Optional<ParentContainer> parent =
                    Optional.ofNullable(options.parent()).map(above -> (ParentContainer) above.container());
            return new Assembly(options.settings(), parent).generation(context, options, added);
        });
    }

    private Generation generation(Context context, ContextOptions options, List<ContainerProcessor> added) {
        Consumer<Warning> warnings = settings.warnings();
        Resources resources = classLoader::getResource;
        autowiring.offer(container, Container.class, Beans.class);
        autowiring.offer(context, Context.class, Publisher.class);
        autowiring.offer(resources, Resources.class);

        List<RegistryProcessor> forConfigurations = List.of();
        List<BeanProcessor> forAnnotations = List.of();
        if (options.annotations()) {
            forConfigurations = List.of(new ConfigurationProcessor(definitions, singletons, warnings));
            forAnnotations = List.of(new InitDestroyProcessor(warnings), new InjectionProcessor(autowiring, beans));
        }

        var declared = new DeclaredBeans(types, container);
        var services = new Services(declared, conversion);
        var events = new Events(declared, services);
        var awareness = new ContextAwareness(context, container, resources, services);
        var listenerDetection = new ListenerDetection(events, definitions, warnings);
        var lifecycle = new LifecycleBeans(types, singletons, container, graph, settings);
        var refresh = new Refresh(
                context,
                options,
                container,
                new ContainerProcessors(container, declared, added, forConfigurations),
                new BeanProcessors(chain, declared, awareness, listenerDetection, forAnnotations, warnings),
                services,
                events,
                declared,
                eager,
                new EventMethods(container, chain),
                lifecycle);
        return new Generation(context, container, refresh, events, lifecycle, warnings);
    }

    private Container container() {
        return container;
    }

    /** Beans need beans, so the parts form one circle. It closes here. */
    private final class FromContainer implements BeanSource {
        @Override
        public boolean contains(String name) {
            return container.contains(name);
        }

        @Override
        public @Nullable Object get(String name) {
            return container.get(name);
        }

        @Override
        public @Nullable Object getFor(String dependent, String name) {
            Object bean = container.get(name);
            container.addDependency(dependent, name);
            return bean;
        }

        @Override
        public @Nullable Object createInner(ResolvedDefinition definition) {
            return products.of(instances.createInner(definition), definition);
        }

        @Override
        public Optional<Object> construct(ResolvedDefinition definition) {
            return instances.construct(definition);
        }
    }
}
