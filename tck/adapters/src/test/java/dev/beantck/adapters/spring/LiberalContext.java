package dev.beantck.adapters.spring;

import dev.beantck.core.internal.probe.Probed;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.LifecycleProcessor;
import org.springframework.context.event.ContextStartedEvent;
import org.springframework.context.event.ContextStoppedEvent;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;

/** Keeps every promise of Spring's documentation, and takes the given liberties. */
final class LiberalContext extends GenericApplicationContext {
    private final Set<Liberty> liberties;

    LiberalContext(Set<Liberty> liberties) {
        super(new LiberalFactory(liberties));
        this.liberties = liberties;
    }

    @Override
    protected void registerBeanPostProcessors(ConfigurableListableBeanFactory factory) {
        LiberalFactory liberal = (LiberalFactory) factory;
        List<BeanPostProcessor> chain = liberal.getBeanPostProcessors();
        List<BeanPostProcessor> added = List.copyOf(chain);
        super.registerBeanPostProcessors(factory);
        liberal.noteUndetectedBeans();
        if (liberties.contains(Liberty.LOWEST_PRIORITY_TIES_WITH_UNORDERED)) {
            turnLowestTieAround(chain, processor -> processor instanceof Probed && !added.contains(processor));
        }
    }

    @Override
    public void start() {
        if (liberties.contains(Liberty.EVENTS_BEFORE_SIGNALS) && isActive()) {
            publishEvent(new ContextStartedEvent(this));
            lifecycleProcessor().start();
        } else {
            super.start();
        }
    }

    @Override
    public void stop() {
        if (liberties.contains(Liberty.EVENTS_BEFORE_SIGNALS) && isActive()) {
            publishEvent(new ContextStoppedEvent(this));
            lifecycleProcessor().stop();
        } else {
            super.stop();
        }
    }

    private LifecycleProcessor lifecycleProcessor() {
        return getBean(LIFECYCLE_PROCESSOR_BEAN_NAME, LifecycleProcessor.class);
    }

    /** A merely Ordered processor must follow every PriorityOrdered one, so with one of those nothing moves. */
    private static void turnLowestTieAround(List<BeanPostProcessor> chain, Predicate<BeanPostProcessor> detected) {
        if (chain.stream()
                .filter(detected)
                .anyMatch(one -> one instanceof Ordered && !(one instanceof PriorityOrdered))) {
            return;
        }
        Predicate<BeanPostProcessor> tied = detected.and(
                one -> !(one instanceof Ordered ordered) || ordered.getOrder() == Ordered.LOWEST_PRECEDENCE);
        Iterator<BeanPostProcessor> sorted = chain.stream()
                .filter(tied)
                .sorted(Comparator.comparing(Ordered.class::isInstance))
                .toList()
                .iterator();
        chain.replaceAll(processor -> tied.test(processor) ? sorted.next() : processor);
    }
}
