package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.BeanSource;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the types of a container's own beans, creating as little as it can. */
public record BeanTypes(
        DefinitionRegistry definitions,
        DeclaredTypes declared,
        Singletons singletons,
        ProcessorChain chain,
        BeanSource beans) {
    /** For a search that must not disturb anything. It misses a product whose factory bean would have to be asked. */
    public static final Predicate<String> CONSTRUCT_NONE = bean -> false;
    /** For a search that must find every product. */
    public static final Predicate<String> CONSTRUCT_ANY = bean -> true;

    /** Returns the type of what a request for the name would give. */
    public Optional<Class<?>> typeOf(BeanName name) {
        Optional<Class<?>> type = instanceType(name.bean());
        if (type.filter(BeanTypes::isFactory).isEmpty()) {
            return name.factory() ? Optional.empty() : type;
        }
        return name.factory() ? type : productType(name.bean(), type.get(), CONSTRUCT_ANY);
    }

    /** Returns the class of the object that the container makes, which for a factory bean is not the product. */
    public Optional<Class<?>> instanceType(String bean) {
        return singletons
                .peek(bean)
                .<Class<?>>map(Object::getClass)
                .or(() -> definitions.find(bean).flatMap(this::predictedType));
    }

    /** Returns the defined beans, without templates, and then the registered singletons. */
    public List<String> allBeans() {
        Stream<String> defined = definitions.names().stream()
                .filter(bean -> !definitions.get(bean).has(Flag.ABSTRACT));
        Stream<String> registered = singletons.names().stream().filter(bean -> !definitions.contains(bean));
        return Stream.concat(defined, registered).toList();
    }

    /** Finds the beans of a type. The predicate tells which factory beans may be constructed in order to be asked. */
    public List<BeanName> search(Class<?> wanted, Predicate<String> mayConstruct) {
        return allBeans().stream()
                .flatMap(bean -> match(bean, wanted, mayConstruct).stream())
                .toList();
    }

    /** Finds the singletons that are themselves of a type, whether or not they exist. Products do not count. */
    public Map<String, Class<?>> singletonTypes(Class<?> wanted) {
        Map<String, Class<?>> found = new LinkedHashMap<>();
        for (String bean : allBeans()) {
            if (isSingleton(bean)) {
                instanceType(bean).filter(wanted::isAssignableFrom).ifPresent(type -> found.put(bean, type));
            }
        }
        return found;
    }

    public boolean isSingleton(String bean) {
        return singletons.contains(bean)
                || definitions
                        .find(bean)
                        .filter(ResolvedDefinition::isSingleton)
                        .isPresent();
    }

    private Optional<BeanName> match(String bean, Class<?> wanted, Predicate<String> mayConstruct) {
        Optional<Class<?>> type = instanceType(bean);
        if (type.filter(BeanTypes::isFactory).isPresent()
                && productType(bean, type.get(), mayConstruct)
                        .filter(wanted::isAssignableFrom)
                        .isPresent()) {
            return Optional.of(new BeanName(bean, false));
        }
        return type.filter(wanted::isAssignableFrom).map(own -> BeanName.ofInstance(bean, own));
    }

    private Optional<Class<?>> predictedType(ResolvedDefinition definition) {
        Optional<Class<?>> type = declared.of(definition);
        if (type.isEmpty() || definition.has(Flag.SYNTHETIC)) {
            return type;
        }
        return chain.<SmartInstantiationProcessor, Class<?>>firstAnswer(
                        SmartInstantiationProcessor.class,
                        processor -> processor.predictType(type.get(), definition.name()))
                .or(() -> type);
    }

    /** One factory bean that cannot answer must not fail the search for all other beans. */
    private Optional<Class<?>> productType(String bean, Class<?> factoryClass, Predicate<String> mayConstruct) {
        try {
            Optional<Object> existing = singletons.peek(bean);
            if (existing.isPresent() || singletons.contains(bean)) {
                return existing.flatMap(BeanTypes::ask);
            }
            Optional<Class<?>> stated = DeclaredTypes.productOf(factoryClass);
            if (stated.isPresent() || !mayConstruct.test(bean)) {
                return stated;
            }
            ResolvedDefinition definition = definitions.resolve(bean);
            return beans.construct(definition).flatMap(bare -> ask(bare).or(() -> askOnceInitialized(definition)));
        } catch (Exception cannotAnswer) {
            return Optional.empty();
        }
    }

    private Optional<Class<?>> askOnceInitialized(ResolvedDefinition factory) {
        return factory.isSingleton() ? ask(beans.get("&" + factory.name())) : Optional.empty();
    }

    private static Optional<Class<?>> ask(@Nullable Object instance) {
        return Optional.ofNullable(instance instanceof FactoryBean<?> factory ? factory.productType() : null);
    }

    private static boolean isFactory(Class<?> type) {
        return FactoryBean.class.isAssignableFrom(type);
    }
}
