package dev.beantck.app.scanned;

import jakarta.annotation.PreDestroy;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.stereotype.Component;

/** An application found by scanning, with each way in which the order of files reaches the order of beans. */
@ComponentScan
public class Scanned {

    interface Plugin {}

    static class Disposable {
        @PreDestroy
        void stop() {}
    }

    @Component("api")
    static class Api extends Disposable {
        Api(Store store, Cache cache) {}
    }

    @Component("bus")
    static class Bus extends Disposable {
        @Autowired
        List<Plugin> plugins;

        @Autowired
        Ticket ticket;
    }

    @Component("cache")
    static class Cache extends Disposable {
        @Autowired
        Store store;
    }

    @Component("cycleOne")
    static class CycleOne extends Disposable {
        @Autowired
        CycleTwo other;
    }

    @Component("cycleTwo")
    static class CycleTwo extends Disposable {
        @Autowired
        CycleOne other;
    }

    @Component("exportPlugin")
    static class ExportPlugin extends Disposable implements Plugin {
        @Autowired
        Ticket ticket;
    }

    @Component("importPlugin")
    static class ImportPlugin implements Plugin {}

    @Configuration("jobs")
    @Import(Reports.class)
    @EnableConfigurationProperties(JobSettings.class)
    static class Jobs {
        @Bean
        Disposable nightly(Store store) {
            return new Disposable();
        }

        @Bean
        Disposable hourly() {
            return new Disposable();
        }
    }

    @Configuration("mail")
    @Import(Templates.class)
    @EnableConfigurationProperties(MailSettings.class)
    static class Mail {
        @Bean
        Disposable outbox() {
            return new Disposable();
        }
    }

    @ConfigurationProperties("jobs")
    static class JobSettings {}

    @ConfigurationProperties("mail")
    static class MailSettings {}

    static class Reports extends Disposable {}

    static class Templates extends Disposable {}

    @Component("processorOne")
    static class ProcessorOne implements BeanPostProcessor {}

    @Component("processorTwo")
    static class ProcessorTwo implements BeanPostProcessor {}

    @Component("rewriterOne")
    static class RewriterOne implements BeanFactoryPostProcessor {
        @Override
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
    }

    @Component("rewriterTwo")
    static class RewriterTwo extends RewriterOne {}

    @Component("session")
    @Scope(value = "session", proxyMode = ScopedProxyMode.TARGET_CLASS)
    static class Session {}

    @Component("store")
    @Lazy
    static class Store extends Disposable {}

    @Component("ticket")
    @Scope("prototype")
    static class Ticket {}
}
