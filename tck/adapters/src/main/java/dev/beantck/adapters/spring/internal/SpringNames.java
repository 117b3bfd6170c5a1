package dev.beantck.adapters.spring.internal;

import dev.beantck.core.ContextEvent;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The table from hooks to the names of Spring's types. It links against none of them. */
public final class SpringNames {
    private static final String FACTORY = ".beans.factory.";
    private static final String CONFIG = ".beans.factory.config.";
    private static final String SUPPORT = ".beans.factory.support.";
    private static final String CONTEXT = ".context.";

    /** Each comes after those that it extends. */
    private static final List<String> PROCESSORS = List.of(
            CONFIG + "BeanPostProcessor",
            CONFIG + "InstantiationAwareBeanPostProcessor",
            CONFIG + "SmartInstantiationAwareBeanPostProcessor",
            CONFIG + "DestructionAwareBeanPostProcessor",
            SUPPORT + "MergedBeanDefinitionPostProcessor");

    private final AvailableTypes types;
    private final ContainerCode code;
    private final String enterprise;
    private final Dialect dialect = Dialect.empty();

    public SpringNames(ClassLoader loader) {
        this.types = new AvailableTypes(loader);
        this.code = new ContainerCode(types);
        this.enterprise = types.enterprisePackage();
    }

    public Dialect dialect() {
        processors();
        aware();
        initAndDestroy();
        factoryBeans();
        lifecycle();
        events();
        marks();
        services();
        return dialect;
    }

    private void processors() {
        processor(Hook.BEFORE_INSTANTIATION, "postProcessBeforeInstantiation");
        processor(Hook.AFTER_INSTANTIATION, "postProcessAfterInstantiation");
        processor(Hook.PROPERTIES, "postProcessPropertyValues"); // replaced by the next line from 5.1
        processor(Hook.PROPERTIES, "postProcessProperties");
        processor(Hook.NOMINATE_CONSTRUCTORS, "determineCandidateConstructors");
        processor(Hook.PREDICT_TYPE, "predictBeanType");
        processor(Hook.EARLY_REFERENCE, "getEarlyBeanReference");
        processor(Hook.MERGED_DEFINITION, "postProcessMergedBeanDefinition");
        processor(Hook.DEFINITION_RESET, "resetBeanDefinition");
        processor(Hook.BEFORE_INIT, "postProcessBeforeInitialization");
        processor(Hook.AFTER_INIT, "postProcessAfterInitialization");
        processor(Hook.REQUIRES_DESTRUCTION, "requiresDestruction");
        processor(Hook.BEFORE_DESTRUCTION, "postProcessBeforeDestruction");
        method(
                Hook.PROCESS_REGISTRY,
                SUPPORT + "BeanDefinitionRegistryPostProcessor",
                "postProcessBeanDefinitionRegistry");
        method(Hook.PROCESS_FACTORY, CONFIG + "BeanFactoryPostProcessor", "postProcessBeanFactory");
        method(Hook.INITIALIZE_FACTORY, FACTORY + "BeanFactoryInitializer", "initialize");
        method(Hook.REIMPLEMENT, SUPPORT + "MethodReplacer", "reimplement");
        method(Hook.ORDER, ".core.Ordered", "getOrder");
        method(Hook.PRIORITY_ORDER, ".core.PriorityOrdered", "getOrder");
        annotation(Hook.ORDER_ANNOTATION, ".core.annotation.Order");
    }

    private void aware() {
        aware(Hook.SET_BEAN_NAME, FACTORY, "BeanName");
        aware(Hook.SET_CLASS_LOADER, FACTORY, "BeanClassLoader");
        aware(Hook.SET_BEAN_FACTORY, FACTORY, "BeanFactory");
        aware(Hook.SET_ENVIRONMENT, CONTEXT, "Environment");
        aware(Hook.SET_VALUE_RESOLVER, CONTEXT, "EmbeddedValueResolver");
        aware(Hook.SET_RESOURCE_LOADER, CONTEXT, "ResourceLoader");
        aware(Hook.SET_EVENT_PUBLISHER, CONTEXT, "ApplicationEventPublisher");
        aware(Hook.SET_MESSAGE_SOURCE, CONTEXT, "MessageSource");
        aware(Hook.SET_STARTUP, CONTEXT, "ApplicationStartup");
        aware(Hook.SET_CONTEXT, CONTEXT, "ApplicationContext");
        aware(Hook.SET_SERVLET_CONTEXT, ".web.context.", "ServletContext");
        aware(Hook.SET_WEAVER, ".context.weaving.", "LoadTimeWeaver");
        method(Hook.SET_PARENT_MESSAGES, CONTEXT + "HierarchicalMessageSource", "setParentMessageSource");
        Class<?>[] containerTypes = Stream.of(
                        ".beans.factory.BeanFactory",
                        ".core.io.ResourceLoader",
                        CONTEXT + "ApplicationEventPublisher",
                        CONTEXT + "ApplicationContext")
                .flatMap(name -> types.find(name).stream())
                .toArray(Class<?>[]::new);
        types.withMethod(CONFIG + "ConfigurableListableBeanFactory", "registerResolvableDependency")
                .flatMap(offersItself -> types.annotation(".beans.factory.annotation.Autowired"))
                .ifPresent(found -> dialect.annotatedMethod(Hook.INJECT_CONTAINER, found, void.class, containerTypes));
    }

    private void initAndDestroy() {
        annotation(Hook.POST_CONSTRUCT, enterprise + ".annotation.PostConstruct");
        annotation(Hook.PRE_DESTROY, enterprise + ".annotation.PreDestroy");
        annotation(Hook.JAVAX_POST_CONSTRUCT, "javax.annotation.PostConstruct");
        annotation(Hook.JAVAX_PRE_DESTROY, "javax.annotation.PreDestroy");
        method(Hook.AFTER_PROPERTIES_SET, FACTORY + "InitializingBean", "afterPropertiesSet");
        method(Hook.AFTER_SINGLETONS, FACTORY + "SmartInitializingSingleton", "afterSingletonsInstantiated");
        method(Hook.DESTROY, FACTORY + "DisposableBean", "destroy");
        method(Hook.AUTO_CLOSE, "java.lang.AutoCloseable", "close");
        method(Hook.EXECUTOR_SHUTDOWN, "java.util.concurrent.ExecutorService", "shutdown");
    }

    private void factoryBeans() {
        method(Hook.GET_OBJECT, FACTORY + "FactoryBean", "getObject");
        method(Hook.OBJECT_TYPE, FACTORY + "FactoryBean", "getObjectType");
        method(Hook.SINGLETON_PRODUCT, FACTORY + "FactoryBean", "isSingleton");
        method(Hook.EAGER_PRODUCT, FACTORY + "SmartFactoryBean", "isEagerInit");
    }

    private void lifecycle() {
        method(Hook.START, CONTEXT + "Lifecycle", "start");
        method(Hook.STOP, CONTEXT + "Lifecycle", "stop");
        method(Hook.IS_RUNNING, CONTEXT + "Lifecycle", "isRunning");
        method(Hook.STOP_WITH_CALLBACK, CONTEXT + "SmartLifecycle", "stop", Runnable.class);
        method(Hook.PAUSE_WITH_CALLBACK, CONTEXT + "SmartLifecycle", "pause", Runnable.class);
        method(Hook.RESTART, CONTEXT + "SmartLifecycle", "restart");
        method(Hook.AUTO_STARTUP, CONTEXT + "SmartLifecycle", "isAutoStartup");
        method(Hook.PAUSEABLE, CONTEXT + "SmartLifecycle", "isPauseable");
        method(Hook.PHASE, CONTEXT + "Phased", "getPhase");
    }

    private void events() {
        method(Hook.ON_EVENT, CONTEXT + "ApplicationListener", "onApplicationEvent");
        annotation(Hook.EVENT_LISTENER, ".context.event.EventListener");
        event(ContextEvent.REFRESHED, "Refreshed");
        event(ContextEvent.STARTED, "Started");
        event(ContextEvent.STOPPED, "Stopped");
        event(ContextEvent.PAUSED, "Paused");
        event(ContextEvent.RESTARTED, "Restarted");
        event(ContextEvent.CLOSED, "Closed");
        String getPayload = types.nameOf(CONTEXT + "PayloadApplicationEvent", "getPayload");
        types.withMethod(CONTEXT + "PayloadApplicationEvent", "getPayload")
                .ifPresent(type -> dialect.unpack(type, event -> payload(event, getPayload)));
    }

    private void marks() {
        mark(Mark.INJECT, FACTORY + "annotation.Autowired");
        mark(Mark.QUALIFIER, FACTORY + "annotation.Qualifier");
        mark(Mark.VALUE, FACTORY + "annotation.Value");
        mark(Mark.RESOURCE, enterprise + ".annotation.Resource");
        mark(Mark.CONFIGURATION, ".context.annotation.Configuration");
        mark(Mark.ASYNC, ".scheduling.annotation.Async");
        mark(Mark.NOT_NULL, enterprise + ".validation.constraints.NotNull");
        if (types.has(BeanMethodAnnotations.BEAN)) {
            dialect.beanMethods(BeanMethodAnnotations.writer(types));
        }
    }

    private void services() {
        service(Service.AUTO_PROXY_CREATOR, ".aop.framework.autoproxy.BeanNameAutoProxyCreator");
        service(Service.ASYNC_PROCESSOR, ".scheduling.annotation.AsyncAnnotationBeanPostProcessor");
        service(Service.MESSAGE_SOURCE, ".context.support.StaticMessageSource");
        service(Service.MULTICASTER, ".context.event.SimpleApplicationEventMulticaster");
        service(Service.CONVERSION_SERVICE, ".core.convert.support.GenericConversionService");
        service(Service.WEAVER, ".instrument.classloading.SimpleLoadTimeWeaver");
        service(Service.EXECUTOR, ".core.task.SimpleAsyncTaskExecutor");
        String providers = "META-INF/services/" + enterprise + ".validation.spi.ValidationProvider";
        if (types.loader().getResource(providers) != null) {
            service(Service.VALIDATOR, ".validation.beanvalidation.BeanValidationPostProcessor");
            service(Service.LATE_VALIDATOR, ".validation.beanvalidation.BeanValidationPostProcessor");
        }
    }

    /** A look-alike may have the method on another of these interfaces than Spring has. */
    private void processor(Hook hook, String method) {
        PROCESSORS.stream()
                .filter(type -> types.has(type, method))
                .findFirst()
                .ifPresent(type -> method(hook, type, method));
    }

    private void method(Hook hook, String type, String method, Class<?>... parameters) {
        types.withMethod(type, method, parameters)
                .filter(found -> isKnown(type, found))
                .ifPresent(found -> dialect.method(hook, found, types.nameOf(type, method), parameters));
    }

    /** That the JDK or a library has a type does not show that the container has heard of it. */
    private boolean isKnown(String name, Class<?> type) {
        return name.startsWith(".") || code.looksFor(type);
    }

    private void aware(Hook hook, String home, String what) {
        method(hook, home + what + "Aware", "set" + what);
    }

    private void annotation(Hook hook, String type) {
        types.annotation(type)
                .filter(found -> isKnown(type, found))
                .ifPresent(found -> dialect.annotation(hook, found));
    }

    private void mark(Mark mark, String type) {
        types.annotation(type).filter(found -> isKnown(type, found)).ifPresent(found -> dialect.mark(mark, found));
    }

    private void service(Service service, String type) {
        types.find(type).filter(SpringNames::isExtensible).ifPresent(found -> dialect.service(service, found));
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && Arrays.stream(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    private void event(ContextEvent event, String word) {
        types.find(".context.event.Context" + word + "Event").ifPresent(found -> dialect.event(event, found));
    }

    private static Object payload(Object event, String getter) {
        try {
            return event.getClass().getMethod(getter).invoke(event);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read the payload of " + event.getClass(), e);
        }
    }
}
