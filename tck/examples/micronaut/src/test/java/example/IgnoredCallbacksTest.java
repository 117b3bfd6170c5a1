package example;

import static example.Plain.called;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Requires;
import jakarta.annotation.PreDestroy;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.springframework.beans.PropertyValues;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ApplicationEventPublisherAware;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ApplicationStartupAware;
import org.springframework.context.EmbeddedValueResolverAware;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceAware;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.metrics.ApplicationStartup;
import org.springframework.stereotype.Component;
import org.springframework.util.StringValueResolver;

/** Shows without the kit which of Spring's callbacks never come. In each test, one that does come is the control. */
class IgnoredCallbacksTest {

    @Component
    @Context
    @Requires(env = "processors")
    static class Processor
            implements SmartInstantiationAwareBeanPostProcessor,
                    MergedBeanDefinitionPostProcessor,
                    DestructionAwareBeanPostProcessor,
                    BeanDefinitionRegistryPostProcessor,
                    BeanFactoryInitializer<ListableBeanFactory> {
        @Override
        public Object postProcessBeforeInstantiation(Class<?> type, String name) {
            return called(null);
        }

        @Override
        public Constructor<?>[] determineCandidateConstructors(Class<?> type, String name) {
            return called(null);
        }

        @Override
        public void postProcessMergedBeanDefinition(RootBeanDefinition definition, Class<?> type, String name) {
            called(null);
        }

        @Override
        public boolean postProcessAfterInstantiation(Object bean, String name) {
            return called(true);
        }

        @Override
        public PropertyValues postProcessProperties(PropertyValues values, Object bean, String name) {
            return called(values);
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return bean instanceof Subject ? called(bean) : bean;
        }

        @Override
        public void postProcessBeforeDestruction(Object bean, String name) {
            called(null);
        }

        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
            called(null);
        }

        @Override
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
            called(null);
        }

        @Override
        public void initialize(ListableBeanFactory factory) {
            called(null);
        }
    }

    @Component
    @Context
    @Requires(env = "processors")
    static class Subject {}

    @Component
    @Context
    @Requires(env = "aware")
    static class Aware
            implements BeanNameAware,
                    EmbeddedValueResolverAware,
                    ApplicationEventPublisherAware,
                    MessageSourceAware,
                    ApplicationStartupAware,
                    InitializingBean {
        @Override
        public void setBeanName(String name) {
            called(null);
        }

        @Override
        public void setEmbeddedValueResolver(StringValueResolver resolver) {
            called(null);
        }

        @Override
        public void setApplicationEventPublisher(ApplicationEventPublisher publisher) {
            called(null);
        }

        @Override
        public void setMessageSource(MessageSource source) {
            called(null);
        }

        @Override
        public void setApplicationStartup(ApplicationStartup startup) {
            called(null);
        }

        @Override
        public void afterPropertiesSet() {
            called(null);
        }
    }

    @Component
    @Context
    @Requires(env = "ending")
    static class Ending
            implements DisposableBean, AutoCloseable, SmartLifecycle, ApplicationListener<ApplicationEvent> {
        @Override
        public void start() {
            called(null);
        }

        @Override
        public void stop() {
            called(null);
        }

        @Override
        public boolean isRunning() {
            return called(true);
        }

        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            called(null);
        }

        @EventListener
        public void onAnything(Object event) {
            if (event instanceof ContextRefreshedEvent) {
                called(null);
            }
        }

        @Override
        public void destroy() {
            called(null);
        }

        @Override
        public void close() {
            called(null);
        }

        @PreDestroy
        public void annotated() {
            called(null);
        }
    }

    @Component("pool")
    @Context
    @Requires(env = "ending")
    static class Pool extends ForkJoinPool {
        @Override
        public void shutdown() {
            called(null);
        }
    }

    @Component("maker")
    @Context
    @Requires(env = "maker")
    static class Maker implements FactoryBean<String> {
        @Override
        public String getObject() {
            return called("product");
        }

        @Override
        public Class<?> getObjectType() {
            return String.class;
        }
    }

    @Test
    void aProcessorHearsOnlyOfInitialization() {
        assertEquals(List.of("postProcessAfterInitialization"), Plain.calls("processors"));
    }

    @Test
    void someAwareCallbacksNeverCome() {
        assertEquals(List.of("afterPropertiesSet"), Plain.calls("aware"));
    }

    @Test
    void lifecycleListenerAndDestructionInterfacesAreIgnored() {
        assertEquals(List.of("annotated"), Plain.calls("ending"));
    }

    @Test
    void aFactoryBeanIsAnOrdinaryBean() {
        try (var context = Plain.start("maker")) {
            assertInstanceOf(Maker.class, context.getBean("maker"));
            assertEquals(List.of(), Plain.CALLS);
        }
    }
}
