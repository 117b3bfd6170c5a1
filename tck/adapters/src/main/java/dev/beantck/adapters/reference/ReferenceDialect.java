package dev.beantck.adapters.reference;

import static dev.beantck.core.ContextEvent.CLOSED;
import static dev.beantck.core.ContextEvent.PAUSED;
import static dev.beantck.core.ContextEvent.REFRESHED;
import static dev.beantck.core.ContextEvent.RESTARTED;
import static dev.beantck.core.ContextEvent.STARTED;
import static dev.beantck.core.ContextEvent.STOPPED;

import dev.beantck.core.Declaration;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextEvent;
import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Configuration;
import dev.beantck.reference.annotation.Inject;
import dev.beantck.reference.annotation.OnEvent;
import dev.beantck.reference.annotation.Order;
import dev.beantck.reference.annotation.PostConstruct;
import dev.beantck.reference.annotation.PreDestroy;
import dev.beantck.reference.annotation.Primary;
import dev.beantck.reference.annotation.Qualifier;
import dev.beantck.reference.annotation.Resource;
import dev.beantck.reference.annotation.Value;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.Initializing;
import dev.beantck.reference.callback.Lifecycle;
import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.Phased;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.callback.SingletonsReady;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.processor.AutoProxy;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.ContainerInitializer;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.DestructionProcessor;
import dev.beantck.reference.processor.InstantiationProcessor;
import dev.beantck.reference.processor.RegistryProcessor;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import dev.beantck.reference.service.Background;
import dev.beantck.reference.service.Converter;
import dev.beantck.reference.service.Messages;
import dev.beantck.reference.service.Multicaster;
import dev.beantck.reference.service.Publisher;
import dev.beantck.reference.service.Resources;
import dev.beantck.reference.service.Weaver;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;

/** The reference container's types for the kit's hooks. */
final class ReferenceDialect {
    private ReferenceDialect() {}

    static Dialect create() {
        Dialect dialect = Dialect.empty();
        processors(dialect);
        aware(dialect);
        initAndDestroy(dialect);
        factoryBeansAndLifecycle(dialect);
        events(dialect);
        marksAndServices(dialect);
        return dialect;
    }

    private static void processors(Dialect dialect) {
        dialect.method(Hook.BEFORE_INSTANTIATION, InstantiationProcessor.class, "beforeInstantiation")
                .method(Hook.AFTER_INSTANTIATION, InstantiationProcessor.class, "afterInstantiation")
                .method(Hook.PROPERTIES, InstantiationProcessor.class, "properties")
                .method(Hook.NOMINATE_CONSTRUCTORS, SmartInstantiationProcessor.class, "nominateConstructors")
                .method(Hook.PREDICT_TYPE, SmartInstantiationProcessor.class, "predictType")
                .method(Hook.EARLY_REFERENCE, SmartInstantiationProcessor.class, "earlyReference")
                .method(Hook.MERGED_DEFINITION, DefinitionProcessor.class, "merged")
                .method(Hook.DEFINITION_RESET, DefinitionProcessor.class, "reset")
                .method(Hook.BEFORE_INIT, BeanProcessor.class, "beforeInit")
                .method(Hook.AFTER_INIT, BeanProcessor.class, "afterInit")
                .method(Hook.REQUIRES_DESTRUCTION, DestructionProcessor.class, "wantsDestruction")
                .method(Hook.BEFORE_DESTRUCTION, DestructionProcessor.class, "beforeDestruction")
                .method(Hook.PROCESS_REGISTRY, RegistryProcessor.class, "addDefinitions")
                .method(Hook.PROCESS_FACTORY, ContainerProcessor.class, "processContainer")
                .method(Hook.INITIALIZE_FACTORY, ContainerInitializer.class, "initializeContainer")
                .method(Hook.ORDER, Ordered.class, "order")
                .method(Hook.PRIORITY_ORDER, Prioritized.class, "order")
                .annotation(Hook.ORDER_ANNOTATION, Order.class);
    }

    private static void aware(Dialect dialect) {
        dialect.method(Hook.SET_BEAN_NAME, Aware.OfName.class, "setBeanName")
                .method(Hook.SET_CLASS_LOADER, Aware.OfClassLoader.class, "setBeanClassLoader")
                .method(Hook.SET_BEAN_FACTORY, Aware.OfContainer.class, "setContainer")
                .method(Hook.SET_ENVIRONMENT, Aware.OfEnvironment.class, "setEnvironment")
                .method(Hook.SET_VALUE_RESOLVER, Aware.OfValueResolver.class, "setValueResolver")
                .method(Hook.SET_RESOURCE_LOADER, Aware.OfResources.class, "setResourceLoader")
                .method(Hook.SET_EVENT_PUBLISHER, Aware.OfPublisher.class, "setEventPublisher")
                .method(Hook.SET_MESSAGE_SOURCE, Aware.OfMessages.class, "setMessageSource")
                .method(Hook.SET_STARTUP, Aware.OfStartupLog.class, "setStartupLog")
                .method(Hook.SET_CONTEXT, Aware.OfContext.class, "setContext")
                .method(Hook.SET_WEAVER, Aware.OfWeaver.class, "setLoadTimeWeaver")
                .annotatedMethod(
                        Hook.INJECT_CONTAINER,
                        Inject.class,
                        void.class,
                        Container.class,
                        Resources.class,
                        Publisher.class,
                        Context.class);
    }

    private static void initAndDestroy(Dialect dialect) {
        dialect.annotation(Hook.POST_CONSTRUCT, PostConstruct.class)
                .method(Hook.AFTER_PROPERTIES_SET, Initializing.class, "initialize")
                .method(Hook.AFTER_SINGLETONS, SingletonsReady.class, "singletonsReady")
                .annotation(Hook.PRE_DESTROY, PreDestroy.class)
                .method(Hook.DESTROY, Disposable.class, "dispose")
                .method(Hook.AUTO_CLOSE, AutoCloseable.class, "close")
                .method(Hook.EXECUTOR_SHUTDOWN, ExecutorService.class, "shutdown");
        ifOnClassPath(dialect, Hook.JAVAX_POST_CONSTRUCT, "javax.annotation.PostConstruct");
        ifOnClassPath(dialect, Hook.JAVAX_PRE_DESTROY, "javax.annotation.PreDestroy");
    }

    private static void ifOnClassPath(Dialect dialect, Hook hook, String annotation) {
        try {
            dialect.annotation(hook, Class.forName(annotation).asSubclass(Annotation.class));
        } catch (ClassNotFoundException absent) {
            dialect.without(hook);
        }
    }

    private static void factoryBeansAndLifecycle(Dialect dialect) {
        dialect.method(Hook.GET_OBJECT, FactoryBean.class, "product")
                .method(Hook.OBJECT_TYPE, FactoryBean.class, "productType")
                .method(Hook.SINGLETON_PRODUCT, FactoryBean.class, "sharesProduct")
                .method(Hook.EAGER_PRODUCT, SmartFactoryBean.class, "isEager")
                .method(Hook.START, Lifecycle.class, "start")
                .method(Hook.STOP, Lifecycle.class, "stop")
                .method(Hook.IS_RUNNING, Lifecycle.class, "isRunning")
                .method(Hook.STOP_WITH_CALLBACK, SmartLifecycle.class, "stop", Runnable.class)
                .method(Hook.AUTO_STARTUP, SmartLifecycle.class, "startsAutomatically")
                .method(Hook.PAUSE_WITH_CALLBACK, SmartLifecycle.class, "pause", Runnable.class)
                .method(Hook.RESTART, SmartLifecycle.class, "restart")
                .method(Hook.PAUSEABLE, SmartLifecycle.class, "canPause")
                .method(Hook.PHASE, Phased.class, "phase");
    }

    private static void events(Dialect dialect) {
        dialect.method(Hook.ON_EVENT, Listener.class, "onEvent")
                .annotation(Hook.EVENT_LISTENER, OnEvent.class)
                .event(REFRESHED, ContextEvent.Refreshed.class)
                .event(STARTED, ContextEvent.Started.class)
                .event(STOPPED, ContextEvent.Stopped.class)
                .event(PAUSED, ContextEvent.Paused.class)
                .event(RESTARTED, ContextEvent.Restarted.class)
                .event(CLOSED, ContextEvent.Closed.class);
    }

    private static void marksAndServices(Dialect dialect) {
        dialect.mark(Mark.INJECT, Inject.class)
                .mark(Mark.QUALIFIER, Qualifier.class)
                .mark(Mark.RESOURCE, Resource.class)
                .mark(Mark.VALUE, Value.class)
                .mark(Mark.CONFIGURATION, Configuration.class)
                .beanMethods(ReferenceDialect::beanAnnotation)
                .service(Service.AUTO_PROXY_CREATOR, AutoProxy.class)
                .service(Service.MESSAGE_SOURCE, Messages.class)
                .service(Service.MULTICASTER, Multicaster.class)
                .service(Service.CONVERSION_SERVICE, Converter.class)
                .service(Service.WEAVER, Weaver.class)
                .service(Service.EXECUTOR, Background.class);
    }

    private static String beanAnnotation(Declaration bean) {
        String destroyMethod =
                bean.destroyMethod().orElse(bean.infersDestroyMethod().orElse(true) ? Bean.INFERRED : "");
        return """
                %s@%s(name = "%s", aliases = %s, scope = "%s", lazy = %s, dependsOn = %s, initMethod = "%s", destroyMethod = "%s")""".formatted(
                        bean.isPrimary() ? "@" + Primary.class.getName() + " " : "",
                        Bean.class.getName(),
                        bean.name(),
                        array(bean.aliases()),
                        Translation.scope(bean),
                        bean.isLazy(),
                        array(bean.dependsOn()),
                        bean.initMethod().orElse(""),
                        destroyMethod);
    }

    private static String array(List<String> names) {
        return names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", ", "{", "}"));
    }
}
