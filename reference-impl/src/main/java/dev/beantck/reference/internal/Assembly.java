package dev.beantck.reference.internal;

import dev.beantck.reference.Beans;
import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.Settings;
import dev.beantck.reference.Warning;
import dev.beantck.reference.internal.annotation.ConfigurationProcessor;
import dev.beantck.reference.internal.annotation.EventMethods;
import dev.beantck.reference.internal.annotation.InitDestroyProcessor;
import dev.beantck.reference.internal.annotation.InjectProcessor;
import dev.beantck.reference.internal.annotation.ResourceProcessor;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.BeanTypes;
import dev.beantck.reference.internal.autowire.CandidateSearch;
import dev.beantck.reference.internal.autowire.DeclaredTypes;
import dev.beantck.reference.internal.autowire.ParentContainer;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.container.BackgroundCreation;
import dev.beantck.reference.internal.container.BeanLookup;
import dev.beantck.reference.internal.container.DefaultContainer;
import dev.beantck.reference.internal.container.DependsOn;
import dev.beantck.reference.internal.container.EagerSingletons;
import dev.beantck.reference.internal.container.Products;
import dev.beantck.reference.internal.container.Redefinition;
import dev.beantck.reference.internal.container.ScopedInstances;
import dev.beantck.reference.internal.container.SingleSteps;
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
import dev.beantck.reference.internal.creation.BeanLife;
import dev.beantck.reference.internal.creation.Cycles;
import dev.beantck.reference.internal.creation.DefinitionProcessing;
import dev.beantck.reference.internal.creation.Disposal;
import dev.beantck.reference.internal.creation.Initialization;
import dev.beantck.reference.internal.creation.Instantiation;
import dev.beantck.reference.internal.creation.Links;
import dev.beantck.reference.internal.creation.Overloads;
import dev.beantck.reference.internal.creation.Population;
import dev.beantck.reference.internal.creation.SetterAutowiring;
import dev.beantck.reference.internal.creation.SupplierLookups;
import dev.beantck.reference.internal.definition.DefinitionRegistry;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.internal.store.BeanSource;
import dev.beantck.reference.internal.store.CreationLocks;
import dev.beantck.reference.internal.store.CustomScopes;
import dev.beantck.reference.internal.store.DependencyGraph;
import dev.beantck.reference.internal.store.Destruction;
import dev.beantck.reference.internal.store.Singletons;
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
    private final CreationLocks locks = new CreationLocks();
    private final DependencyGraph graph = new DependencyGraph();
    private final ProcessorChain chain = new ProcessorChain();
    private final Conversion conversion = new Conversion();
    private final BeanSource beans = new WayBack();
    private final DefinitionRegistry definitions;
    private final Singletons singletons;
    private final BeanTypes types;
    private final Autowiring autowiring;
    private final BeanLife life;
    private final DependsOn dependsOn;
    private final Products products;
    private final EagerSingletons eager;
    private final Container container;

    private Assembly(Settings settings, Optional<ParentContainer> parent) {
        this.settings = settings;
        definitions = new DefinitionRegistry(name -> parent.flatMap(above -> above.inheritable(name)));
        singletons = new Singletons(locks, settings.cycles());
        var scopes = new CustomScopes();
        var destruction = new Destruction(singletons, graph);

        var declared = new DeclaredTypes(definitions, singletons, parent);
        types = new BeanTypes(definitions, declared, singletons, chain, beans);
        var search = new CandidateSearch(definitions, types, declared, parent);
        autowiring = new Autowiring(search, beans, conversion);

        var links = new Links(definitions, graph, beans);
        var supplierLookups = new SupplierLookups(graph);
        var processing = new DefinitionProcessing(chain, declared);
        var overloads = new Overloads(links, autowiring, conversion);
        var instantiation = new Instantiation(overloads, beans, singletons, supplierLookups);
        var cycles = new Cycles(singletons, graph, chain, settings.rawInjection());
        var population = new Population(chain, new SetterAutowiring(autowiring, beans), links, conversion);
        var initialization = new Initialization(chain, this::container);
        var disposal = new Disposal(chain, destruction, scopes, settings.warnings());
        life = new BeanLife(processing, instantiation, cycles, population, initialization, disposal);

        var background = new BackgroundCreation();
        dependsOn = new DependsOn(definitions, graph, beans);
        products = new Products(singletons, locks, initialization);
        var instances = new ScopedInstances(singletons, scopes, dependsOn, background, life, destruction);
        eager = new EagerSingletons(definitions, singletons, declared, dependsOn, background, beans);
        container = new DefaultContainer(
                definitions,
                new Redefinition(definitions, singletons, destruction, processing, life),
                new BeanLookup(definitions, singletons, instances, products, types, search, supplierLookups, parent),
                search,
                singletons,
                eager,
                scopes,
                chain,
                graph,
                life,
                new SingleSteps(life, population, initialization, processing, disposal),
                destruction,
                (childSettings, above) -> new Assembly(childSettings, Optional.of(above)).container);
    }

    public static Container container(Settings settings) {
        return new Assembly(settings, Optional.empty()).container;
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
        Resources resources = Thread.currentThread().getContextClassLoader()::getResource;
        autowiring.offer(container, Container.class, Beans.class);
        autowiring.offer(context, Context.class, Publisher.class);
        autowiring.offer(resources, Resources.class);

        List<RegistryProcessor> forConfigurations = List.of();
        List<BeanProcessor> forAnnotations = List.of();
        if (options.annotations()) {
            forConfigurations = List.of(new ConfigurationProcessor(definitions, singletons, warnings));
            forAnnotations = List.of(
                    new ResourceProcessor(autowiring, beans),
                    new InitDestroyProcessor(warnings),
                    new InjectProcessor(autowiring));
        }

        var declared = new DeclaredBeans(types, container);
        var services = new Services(declared, conversion);
        var events = new Events(container, services);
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
    private final class WayBack implements BeanSource {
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
            dependsOn.createFor(definition);
            return products.of(life.create(definition, Optional.empty()), definition);
        }

        /** Not while the bean is under way, and not if its owner would have to be created. */
        @Override
        public Optional<Object> construct(ResolvedDefinition definition) {
            if (!definition.owner().map(singletons::contains).orElse(true) || !locks.tryAcquire(definition.name())) {
                return Optional.empty();
            }
            try {
                return Optional.ofNullable(life.construct(definition));
            } finally {
                locks.release(definition.name());
            }
        }
    }
}
