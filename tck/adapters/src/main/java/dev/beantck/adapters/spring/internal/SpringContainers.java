package dev.beantck.adapters.spring.internal;

import dev.beantck.adapters.spring.internal.fork.Mapping;
import dev.beantck.core.Container;
import dev.beantck.core.CustomScope;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.fixtures.Feature;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.SimpleThreadScope;

/** Builds the kind of Spring container that a setup asks for, and fills it. */
public final class SpringContainers {
    private SpringContainers() {}

    public static Container stock(Setup setup) throws ReflectiveOperationException {
        Optional<Mapping> fork = AvailableTypes.onClassPath().fork();
        WarningHandler.listen(logger -> setup.warning(
                fork.map(mapping -> mapping.simpleNameInSpring(logger)).orElse(logger)));
        if (setup.wants(Feature.BARE_FACTORY)) {
            return bare(setup);
        }
        if (setup.wants(Feature.REFRESHABLE)) {
            return handle(new StockContexts.RefreshableContext(setup), setup);
        }
        if (setup.wants(Feature.WEB)) {
            return filled(StockContexts.web(), setup);
        }
        return filled(
                setup.wants(Feature.CONTEXT_HOOKS)
                        ? new StockContexts.ReportingContext(setup)
                        : new GenericApplicationContext(),
                setup);
    }

    public static Container around(Supplier<? extends ConfigurableApplicationContext> contexts, Setup setup) {
        WarningHandler.listen(
                logger -> {}); // Rules provoke warnings, which would only alarm the reader of a build log.
        ConfigurableApplicationContext context = contexts.get();
        WarningHandler.tap(context.getClass().getName());
        WarningHandler.tap(context.getBeanFactory().getClass().getName());
        return filled(context, setup);
    }

    static void fillContextFactory(ConfigurableListableBeanFactory factory, Setup setup) {
        BeanDefinitionRegistry registry = (BeanDefinitionRegistry) factory;
        AnnotationConfigUtils.registerAnnotationConfigProcessors(registry);
        setup.stopTimeout().ifPresent(timeout -> {
            RootBeanDefinition processor = new RootBeanDefinition(DefaultLifecycleProcessor.class);
            processor.getPropertyValues().add("timeoutPerShutdownPhase", timeout.toMillis());
            registry.registerBeanDefinition(AbstractApplicationContext.LIFECYCLE_PROCESSOR_BEAN_NAME, processor);
        });
        fill(factory, setup);
    }

    /** For the few calls that Spring's interfaces do not offer. */
    static DefaultListableBeanFactory stockFactory(ConfigurableListableBeanFactory factory) {
        if (factory instanceof DefaultListableBeanFactory stock) {
            return stock;
        }
        throw new AdapterFault(
                "only a DefaultListableBeanFactory has FORBID_CYCLES, RAW_INJECTION and EXPLICIT_DESTRUCTION; take them out of features()");
    }

    private static Container bare(Setup setup) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        setup.parent().ifPresent(parent -> factory.setParentBeanFactory(((FactoryContainer) parent).beans()));
        fill(factory, setup);
        return new FactoryContainer(() -> factory, setup);
    }

    static Container filled(ConfigurableApplicationContext context, Setup setup) {
        fillContextFactory(context.getBeanFactory(), setup);
        return handle(context, setup);
    }

    static Container handle(ConfigurableApplicationContext context, Setup setup) {
        setup.parent().ifPresent(parent -> context.setParent(((ContextContainer) parent).beans()));
        return new ContextContainer(context, setup);
    }

    private static void fill(ConfigurableListableBeanFactory factory, Setup setup) {
        configure(factory, setup);
        setup.definitions().forEach(bean -> SpringDefinitions.register(bean, (BeanDefinitionRegistry) factory, setup));
    }

    /** What is set on a factory apart from its definitions. */
    static void configure(ConfigurableListableBeanFactory factory, Setup setup) {
        if (setup.wants(Feature.FORBID_CYCLES)) {
            stockFactory(factory).setAllowCircularReferences(false);
        }
        if (setup.wants(Feature.RAW_INJECTION)) {
            stockFactory(factory).setAllowRawInjectionDespiteWrapping(true);
        }
        factory.registerScope(
                CustomScope.NAME,
                setup.wants(Feature.THREAD_SCOPE) ? new SimpleThreadScope() : new ScopeBridge(setup.customScope()));
    }
}
