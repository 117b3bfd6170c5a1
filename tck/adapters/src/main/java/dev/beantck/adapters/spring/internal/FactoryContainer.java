package dev.beantck.adapters.spring.internal;

import dev.beantck.core.Container;
import dev.beantck.core.Definition;
import dev.beantck.core.Edit;
import dev.beantck.core.Setup;
import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValues;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;

/** The handle of a bare bean factory. */
class FactoryContainer implements Container {
    private final Supplier<ConfigurableListableBeanFactory> factory;
    private final Setup setup;

    /** A supplier, because a refreshable context changes its factory. */
    FactoryContainer(Supplier<ConfigurableListableBeanFactory> factory, Setup setup) {
        this.factory = factory;
        this.setup = setup;
    }

    /** Where a program would look its beans up. */
    ListableBeanFactory beans() {
        return factory.get();
    }

    @Override
    public void start() {
        factory.get().preInstantiateSingletons();
    }

    @Override
    public void close() {
        factory.get().destroySingletons();
    }

    @Override
    public @Nullable Object get(String name) {
        return orNull(beans().getBean(name));
    }

    @Override
    public @Nullable Object getByType(Class<?> type) {
        return beans().getBean(type);
    }

    @Override
    public Collection<?> getAll(Class<?> type) {
        return beans().getBeansOfType(type).values();
    }

    @Override
    public @Nullable Object getWith(String name, Object argument) {
        return orNull(beans().getBean(name, new Object[] {argument}));
    }

    @Override
    public @Nullable Class<?> typeOf(String name) {
        return beans().getType(name);
    }

    @Override
    public void define(Definition definition) {
        SpringDefinitions.register(definition, (BeanDefinitionRegistry) factory.get(), setup);
    }

    @Override
    public void remove(String name) {
        ((BeanDefinitionRegistry) factory.get()).removeBeanDefinition(name);
    }

    @Override
    public void edit(String name, Edit edit) {
        SpringDefinitions.apply(edit, (AbstractBeanDefinition) factory.get().getBeanDefinition(name));
    }

    @Override
    public Object changeProperty(Object values, String property, @Nullable Object value) {
        MutablePropertyValues changed = new MutablePropertyValues((PropertyValues) values);
        if (value == null) {
            changed.removePropertyValue(property);
            return changed;
        }
        return changed.add(property, value);
    }

    @Override
    public void registerSingleton(String name, Object instance) {
        factory.get().registerSingleton(name, instance);
    }

    @Override
    public void registerDependent(String dependent, String dependency) {
        factory.get().registerDependentBean(dependency, dependent);
    }

    @Override
    public void addProcessor(Object processor) {
        factory.get().addBeanPostProcessor((BeanPostProcessor) processor);
    }

    @Override
    public void autowire(Object instance) {
        factory.get().autowireBean(instance);
    }

    @Override
    public @Nullable Object initialize(String name, Object instance) {
        return factory.get().initializeBean(instance, name);
    }

    @Override
    public @Nullable Object create(Class<?> type) {
        return factory.get().createBean(type);
    }

    @Override
    public void destroyObject(Object instance) {
        factory.get().destroyBean(instance);
    }

    @Override
    public void destroy(String name, Object instance) {
        factory.get().destroyBean(name, instance);
    }

    @Override
    public void destroySingleton(String name) {
        SpringContainers.stockFactory(factory.get()).destroySingleton(name);
    }

    @Override
    public void destroyScoped(String name) {
        factory.get().destroyScopedBean(name);
    }

    /** From 5.0 a null bean is an object that equals null, and that is how Spring says to tell. */
    @SuppressWarnings("EqualsNull")
    private static @Nullable Object orNull(@Nullable Object bean) {
        return bean == null || bean.equals(null) ? null : bean;
    }
}
