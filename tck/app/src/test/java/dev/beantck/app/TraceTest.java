package dev.beantck.app;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.framework.ProxyFactoryBean;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.support.FileSystemXmlApplicationContext;
import org.springframework.core.PriorityOrdered;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

/** What the trace says about each kind of bean. */
class TraceTest {

    @Test
    void showsTheChainAmongSpringsLandmarks() {
        try (var context = Traces.contextOf(Unordered.class, Urgent.class, Rewriter.class)) {
            context.getBeanFactory().addBeanPostProcessor(new Unordered());
            context.addBeanFactoryPostProcessor(factory -> {});

            assertThat(Traces.read(Traces.started(context), false))
                    .startsWith(
                            "registry processor (Spring: @Configuration)",
                            "factory processor (Spring: @Configuration)",
                            "factory processor (unnamed lambda in TraceTest)",
                            "factory processor rewriter",
                            "bean processor (unnamed TraceTest$Unordered)",
                            "bean processor urgent",
                            "bean processor unordered",
                            "bean processor (Spring: @PostConstruct)",
                            "bean processor (Spring: @Autowired)");
        }
    }

    @Test
    void namesTheProcessorsThatAnEarlyBeanMissed() {
        assertThat(Traces.starting(Traces.of(Needy.class, Unordered.class, Pool.class), "early"))
                .containsExactly("early pool: missed needy", "early pool: missed unordered");
    }

    @Test
    void showsWhatABeanFetchedByAFactoryProcessorLoses() {
        assertThat(Traces.starting(Traces.of(Impatient.class, Pool.class), "early", "ignored", "never", "destroy"))
                .containsExactly(
                        "early pool: missed (Spring: @Autowired)",
                        "early pool: missed (Spring: @PostConstruct)",
                        "ignored pool: @jakarta.annotation.PreDestroy drain is never called",
                        "never destroyed pool: Spring does not see its destroy method");
    }

    @Test
    void showsWrappersOfEveryKindOfBean() {
        assertThat(Traces.starting(Traces.of(Wrappers.class), "wrapped", "never"))
                .containsExactly(
                        "wrapped product of repository: JDK proxy",
                        "wrapped product of scoped: class proxy",
                        "wrapped prototype: class proxy with AnnotationAsyncExecutionInterceptor",
                        "wrapped standIn: lambda in TraceTest$Wrappers$1",
                        "wrapped swapped: another TraceTest$Pool",
                        "never destroyed prototype: it is a prototype");
    }

    @Test
    void reportsOneObjectUnderTwoNamesButNotPrototypes() {
        assertThat(Traces.starting(Traces.of(Twice.class), "initialized twice"))
                .containsExactly("initialized twice alias, pool: one object, 2 times");
    }

    @Test
    void recordsAndInnerBeansHaveStableNames(@TempDir Path folder) throws IOException {
        Path xml = Files.writeString(
                folder.resolve("beans.xml"), """
                <!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "spring-beans-2.0.dtd">
                <beans><bean id="outer" class="%s">
                  <constructor-arg><bean class="%s" destroy-method="drain"/></constructor-arg>
                </bean></beans>
                """.formatted(Outer.class.getName(), Pool.class.getName()));

        try (var context = Traces.started(
                new FileSystemXmlApplicationContext(new String[] {xml.toUri().toString()}, false))) {
            assertThat(Traces.read(context, false))
                    .startsWith(
                            "initialize (unnamed TraceTest$Pool)",
                            "create outer",
                            "initialize outer",
                            "destroy (unnamed TraceTest$Pool)");
        }
    }

    @Test
    void isNotChangedByWhatHappensAfterStartUp() {
        var context = Traces.started(Traces.contextOf(Twice.class));
        List<String> atStart = Traces.read(context, false);

        context.getBean("lazy");
        context.getBean("prototype");
        context.close();

        assertThat(Traces.read(context, false)).isEqualTo(atStart).doesNotContain("create lazy");
    }

    @Test
    void showsFrameworkBeansOnlyOnRequest() {
        try (var context = Traces.started(Traces.contextOf(Pool.class))) {
            assertThat(Traces.read(context, false)).noneMatch(line -> line.contains("org.springframework"));
            assertThat(Traces.read(context, false, "org.springframework"))
                    .contains("create org.springframework.context.event.internalEventListenerFactory");
        }
    }

    static class Unordered implements BeanPostProcessor {}

    static class Urgent implements BeanPostProcessor, PriorityOrdered {
        @Override
        public int getOrder() {
            return 0;
        }
    }

    static class Rewriter implements BeanFactoryPostProcessor {
        @Override
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
    }

    record Needy(Pool pool) implements BeanPostProcessor {}

    record Outer(Pool pool) {}

    static class Impatient implements BeanFactoryPostProcessor {
        @Override
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
            factory.getBean("pool");
        }
    }

    static class Pool {
        @PreDestroy
        void drain() {}
    }

    static class Worker extends Pool {
        @Async
        public void work() {}
    }

    @EnableAsync
    static class Wrappers {
        @Bean
        static InstantiationAwareBeanPostProcessor swapper() {
            return new InstantiationAwareBeanPostProcessor() {
                @Override
                public Object postProcessBeforeInstantiation(Class<?> type, String name) {
                    return name.equals("standIn") ? (Runnable) () -> {} : null;
                }

                @Override
                public Object postProcessAfterInitialization(Object bean, String name) {
                    return name.equals("swapped") ? new Pool() : bean;
                }
            };
        }

        @Bean
        Runnable standIn() {
            throw new AssertionError();
        }

        @Bean
        Pool absent() {
            return null;
        }

        @Bean
        Pool swapped() {
            return new Pool();
        }

        @Bean
        @Scope("prototype")
        Worker prototype() {
            return new Worker();
        }

        @Bean
        @Scope(value = "session", proxyMode = ScopedProxyMode.TARGET_CLASS)
        Pool scoped() {
            return new Pool();
        }

        @Bean
        ProxyFactoryBean repository() {
            var factory = new ProxyFactoryBean();
            factory.setTarget((Supplier<String>) () -> "row");
            return factory;
        }

        @Bean
        Object user(BeanFactory beans) {
            return Stream.of("prototype", "scoped", "repository")
                    .map(beans::getBean)
                    .toList();
        }
    }

    @Configuration
    static class Twice {
        @Bean
        Pool pool() {
            return new Pool();
        }

        @Bean
        Object alias() {
            return pool();
        }

        @Bean
        @Scope("prototype")
        Pool prototype() {
            return new Pool();
        }

        @Bean
        List<Pool> several() {
            return List.of(prototype(), prototype());
        }

        @Bean
        @Lazy
        Pool lazy() {
            return new Pool();
        }
    }
}
