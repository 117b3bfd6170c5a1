package dev.beantck.app.internal.recording;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * Sees each bean before any other processor does. It is not destruction-aware on purpose: that would register more beans
 * for destruction, and so change the order in which the others are destroyed.
 */
final class FirstInChain implements InstantiationAwareBeanPostProcessor, MergedBeanDefinitionPostProcessor {

    private final StartupNotes notes;
    private volatile boolean watching = true;

    FirstInChain(StartupNotes notes) {
        this.notes = notes;
    }

    /** It stays in the chain: Spring has counted it, and would warn that every later bean missed a processor. */
    void retire() {
        watching = false;
    }

    @Override
    public void postProcessMergedBeanDefinition(RootBeanDefinition definition, Class<?> type, String name) {
        if (watching) {
            notes.defined(name, definition);
        }
    }

    @Override
    public boolean postProcessAfterInstantiation(Object bean, String name) {
        if (watching) {
            notes.created(name, bean);
        }
        return true;
    }

    // Some libraries initialize objects of their own under a null name.

    @Override
    public Object postProcessBeforeInitialization(Object bean, @Nullable String name) {
        if (watching) {
            notes.initializing(String.valueOf(name), bean);
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, @Nullable String name) {
        if (watching) {
            notes.enteredAfterChain(String.valueOf(name), bean);
        }
        return bean;
    }
}
