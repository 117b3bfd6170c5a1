package dev.beantck.adapters.spring.internal;

import dev.beantck.core.Setup;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;

/** The handle of an application context. */
final class ContextContainer extends FactoryContainer {
    private final ConfigurableApplicationContext context;

    ContextContainer(ConfigurableApplicationContext context, Setup setup) {
        super(context::getBeanFactory, setup);
        this.context = context;
    }

    @Override
    ConfigurableApplicationContext beans() {
        return context;
    }

    @Override
    public void start() {
        context.refresh();
    }

    @Override
    public void close() {
        context.close();
    }

    @Override
    public void addFactoryProcessor(Object processor) {
        context.addBeanFactoryPostProcessor((BeanFactoryPostProcessor) processor);
    }

    @Override
    public void addListener(Object listener) {
        context.addApplicationListener((ApplicationListener<?>) listener);
    }

    @Override
    public void publish(Object payload) {
        context.publishEvent(payload);
    }

    @Override
    public void startLifecycle() {
        context.start();
    }

    @Override
    public void stopLifecycle() {
        context.stop();
    }

    @Override
    public void pause() {
        context.pause();
    }

    @Override
    public void restart() {
        context.restart();
    }
}
