package dev.beantck.adapters.spring;

import dev.beantck.core.internal.probe.Probed;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.support.GenericApplicationContext;

/** A context that sorts some of its detected processors anew, within the places that they hold in the chain. */
final class Rearranged extends GenericApplicationContext {
    private final Predicate<BeanPostProcessor> affected;
    private final Comparator<BeanPostProcessor> order;

    Rearranged(Predicate<BeanPostProcessor> affected, Comparator<BeanPostProcessor> order) {
        this.affected = affected;
        this.order = order;
    }

    @Override
    protected void registerBeanPostProcessors(ConfigurableListableBeanFactory factory) {
        List<BeanPostProcessor> chain = getDefaultListableBeanFactory().getBeanPostProcessors();
        List<BeanPostProcessor> added = List.copyOf(chain);
        super.registerBeanPostProcessors(factory);
        Predicate<BeanPostProcessor> moves =
                affected.and(processor -> processor instanceof Probed && !added.contains(processor));
        Iterator<BeanPostProcessor> sorted =
                chain.stream().filter(moves).sorted(order).toList().iterator();
        chain.replaceAll(processor -> moves.test(processor) ? sorted.next() : processor);
    }
}
