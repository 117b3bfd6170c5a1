package dev.beantck.app;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.annotation.Order;

/** Code that falls into each pitfall, and correct code that looks much like it. */
final class PitfallSamples {

    private PitfallSamples() {}

    static class Plain implements BeanPostProcessor {}

    static class Sorted implements BeanPostProcessor, Ordered {
        @Override
        public int getOrder() {
            return 1;
        }
    }

    static class Urgent extends Sorted implements PriorityOrdered {}

    static class Rewriter implements BeanFactoryPostProcessor {
        @Override
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
    }

    record Delegating(BeanPostProcessor delegate) implements BeanPostProcessor {}

    @Order(1)
    static class AnnotatedProcessor extends Plain {}

    @Order(1)
    static class AnnotatedRewriter extends Rewriter {}

    static class AnnotatedMethod {
        @Bean
        @Order(1)
        static Plain processor() {
            return new Plain();
        }
    }

    @Order(1)
    static class AnnotatedMerged implements MergedBeanDefinitionPostProcessor {
        @Override
        public void postProcessMergedBeanDefinition(RootBeanDefinition definition, Class<?> type, String name) {}
    }

    @Order(1)
    static class AnnotatedRegistry implements BeanDefinitionRegistryPostProcessor {
        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {}
    }

    @Order(1)
    static class AnnotatedListener extends Plain implements ApplicationListener<ApplicationEvent> {
        @Override
        public void onApplicationEvent(ApplicationEvent event) {}
    }

    static class InstanceProcessor {
        @Bean
        Plain processor() {
            return new Plain();
        }
    }

    static class InstanceRewriter {
        @Bean
        Rewriter rewriter() {
            return new Rewriter();
        }
    }

    static class HiddenProcessor {
        @Bean
        static Object processor() {
            Object processor = new Plain();
            new ArrayList<>().add(processor);
            return processor;
        }
    }

    static class HiddenOrdered {
        @Bean
        static BeanPostProcessor processor(boolean sorted) {
            return sorted ? new Sorted() : new Plain();
        }
    }

    static class HiddenPriority {
        @Bean
        static Sorted processor() {
            return urgent();
        }

        static Urgent urgent() {
            return new Urgent();
        }
    }

    static class HiddenInLibrary {
        @Bean
        static BeanFactoryPostProcessor placeholders() {
            return new PropertySourcesPlaceholderConfigurer();
        }
    }

    static class CorrectMethods {
        @Bean
        static Urgent revealed() {
            return new Urgent();
        }

        @Bean
        static BeanPostProcessor wrapsAnOrderedOne() {
            return new Delegating(new Sorted());
        }

        @Bean
        static BeanFactoryPostProcessor lambda() {
            return factory -> factory.addBeanPostProcessor(new Sorted());
        }

        @Bean
        @Order(1)
        Object holdsAProcessor() {
            return List.of(new Plain());
        }

        Plain notABean() {
            return new Plain();
        }
    }

    static class InjectedRewriter extends Rewriter {
        @Autowired
        ApplicationContext context;
    }

    static class InjectedUrgent extends Urgent {
        @Value("${name}")
        void setName(String name) {}
    }

    static class InjectedSorted extends Sorted {
        @Autowired
        ApplicationContext context;
    }

    static class InjectedPlain extends Plain {
        @Autowired
        ApplicationContext context;
    }

    static class BothAnnotations {
        @PostConstruct
        @javax.annotation.PostConstruct
        void start() {}

        @PreDestroy
        void stop() {}
    }
}
