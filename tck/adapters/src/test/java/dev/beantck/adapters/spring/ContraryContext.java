package dev.beantck.adapters.spring;

import dev.beantck.core.internal.probe.Probed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.Lifecycle;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.OrderComparator;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;

/**
 * Keeps every promise of Spring's documentation and decides the other way wherever the text leaves an order open:
 * among processors, factory processors and listeners that tie, inside a lifecycle phase, and among unrelated beans at
 * shutdown. It also sorts merged-definition processors as the text says and Spring does not.
 */
final class ContraryContext extends GenericApplicationContext {
    ContraryContext() {
        super(new ContraryFactory());
    }

    @Override
    protected void registerBeanPostProcessors(ConfigurableListableBeanFactory factory) {
        List<BeanPostProcessor> chain = getDefaultListableBeanFactory().getBeanPostProcessors();
        List<BeanPostProcessor> added = List.copyOf(chain);
        super.registerBeanPostProcessors(factory);
        Predicate<BeanPostProcessor> detected = processor -> processor instanceof Probed && !added.contains(processor);
        Comparator<BeanPostProcessor> byTheText = OrderComparator.INSTANCE::compare;
        Iterator<BeanPostProcessor> sorted = chain.stream()
                .filter(detected)
                .sorted(byTheText.thenComparing(Ordered.class::isInstance))
                .toList()
                .iterator();
        chain.replaceAll(processor -> detected.test(processor) ? sorted.next() : processor);
    }

    @Override
    protected void initApplicationEventMulticaster() {
        if (!getBeanFactory().containsLocalBean(APPLICATION_EVENT_MULTICASTER_BEAN_NAME)) {
            getBeanFactory()
                    .registerSingleton(
                            APPLICATION_EVENT_MULTICASTER_BEAN_NAME, new ContraryMulticaster(getBeanFactory()));
        }
        super.initApplicationEventMulticaster();
    }

    private static <T> List<T> reversed(Collection<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }

    private static final class ContraryMulticaster extends SimpleApplicationEventMulticaster {
        ContraryMulticaster(ConfigurableListableBeanFactory factory) {
            super(factory);
        }

        @Override
        protected Collection<ApplicationListener<?>> getApplicationListeners(
                ApplicationEvent event, ResolvableType type) {
            List<ApplicationListener<?>> listeners = reversed(super.getApplicationListeners(event, type));
            AnnotationAwareOrderComparator.sort(listeners);
            return listeners;
        }
    }

    private static final class ContraryFactory extends DefaultListableBeanFactory {
        /** Spring's sorts are stable, so finding these beans in reverse turns every tie around. */
        @Override
        public String[] getBeanNamesForType(Class<?> type, boolean withPrototypes, boolean eagerly) {
            String[] names = super.getBeanNamesForType(type, withPrototypes, eagerly);
            boolean sortedLater = type == BeanPostProcessor.class
                    || type == Lifecycle.class
                    || BeanFactoryPostProcessor.class.isAssignableFrom(type);
            return sortedLater ? reversed(List.of(names)).toArray(String[]::new) : names;
        }

        @Override
        public void destroySingletons() {
            List.of(getSingletonNames()).forEach(this::destroySingleton);
            super.destroySingletons();
        }
    }
}
