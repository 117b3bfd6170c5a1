package dev.beantck.app;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

/**
 * Holds small applications against the traces that the release d92154a approved for them; together they have every kind
 * of line. Users have such files, so when a test here fails, mend the code and never the file.
 */
class ReleasedTracesTest {

    @Test
    void anApplicationWithAParent() {
        try (var parent = Traces.started(Traces.contextOf(Clock.class));
                var child = Traces.contextOf(Registrar.class, Editor.class, Auditor.class, Ledger.class)) {
            child.setParent(parent);
            child.registerBean("größe", Clock.class);

            guard("hierarchy").verify(child);
        }
    }

    @Test
    void aProxiedBeanInACycleInExactOrder() {
        try (var context = Traces.contextOf(Asynchronous.class, Mailer.class, Billing.class)) {
            guard("cycle").exactOrder().verify(context);
        }
    }

    @Test
    void anIgnoredAnnotation() {
        assumeFalse(Traces.onSpring6(), "Spring 6 still reads it.");

        try (var context = Traces.contextOf(Legacy.class)) {
            guard("ignored").verify(context);
        }
    }

    private static LifecycleGuard guard(String name) {
        return LifecycleGuard.approvedIn(Path.of("src/test/resources/released", name + ".approved.txt"));
    }

    static class Clock {
        @PostConstruct
        void wind() {}

        @PreDestroy
        void halt() {}
    }

    static class Registrar implements BeanDefinitionRegistryPostProcessor {
        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {}
    }

    static class Editor implements BeanFactoryPostProcessor {
        @Override
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
    }

    static class Auditor implements BeanPostProcessor {
        @Autowired
        Ledger ledger;
    }

    static class Ledger {}

    @EnableAsync
    static class Asynchronous {}

    static class Mailer {
        @Autowired
        Billing billing;

        @PostConstruct
        void start() {}

        @Async
        public void send() {}
    }

    static class Billing {
        @Autowired
        Mailer mailer;
    }

    static class Legacy {
        @javax.annotation.PostConstruct
        void open() {}
    }
}
