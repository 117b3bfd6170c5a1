package dev.beantck.reference.internal.bean;

import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.NullBean;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells the type of a bean: from the singleton if it exists, otherwise from its definition and the processors.
 *
 * <p>Only a factory bean knows the type of its product. An <em>eager</em> question may construct the factory to ask
 * it. The questions of a starting context are not eager, so they create nothing.
 */
public final class Types {
    private final BeanContainer container;
    private final ProductTypes productTypes;

    Types(BeanContainer container) {
        this.container = container;
        this.productTypes = new ProductTypes(container);
    }

    public boolean matches(String name, Class<?> type, boolean eager) {
        BeanName parsed = BeanName.parse(name, container.definitions);
        if (container.parent != null
                && !container.containsLocally(name)
                && container.singletons.peek(parsed.bean()) == null) {
            return container.parent.types.matches(parsed.toString(), type, eager);
        }
        Object singleton = parsed.wantsFactory() ? null : container.singletons.peek(parsed.bean());
        if (singleton instanceof SmartFactoryBean<?> smart && ProductTypes.offers(smart, type)) {
            return true;
        }
        // A null bean goes by its definition, and a null factory bean by its own type in place of its product's.
        Class<?> actual = singleton instanceof NullBean
                ? Objects.requireNonNullElse(
                        predicted(container.definitions.blueprint(parsed.bean()), Object.class), Object.class)
                : of(name, eager, parsed.wantsFactory() ? FactoryBean.class : Object.class);
        return actual != null
                && type.isAssignableFrom(actual)
                && (!parsed.wantsFactory() || FactoryBean.class.isAssignableFrom(actual));
    }

    /** Returns the name that yields the bean itself, even if it is a factory bean. */
    public String ownName(String name) {
        return isFactoryBean(name) ? BeanName.FACTORY_PREFIX + name : name;
    }

    /** Tells whether the name yields one shared object. Only a factory bean can say that of its product. */
    public boolean isSingleton(String requested) {
        BeanName name = BeanName.parse(requested, container.definitions);
        if (container.parent != null && !container.containsLocally(name.bean())) {
            return container.parent.types.isSingleton(requested);
        }
        if (!container.singletons.isFinished(name.bean())
                && !container.definitions.blueprint(name.bean()).isSingleton()) {
            return false;
        }
        return name.wantsFactory()
                || !isFactoryBean(name.bean())
                || ((FactoryBean<?>) container.lookup.get(ownName(name.bean()), null)).sharesProduct();
    }

    /** Tells whether the bean itself, as it exists or is predicted, lacks the type. */
    boolean isPassedOffAsOther(Blueprint blueprint, Class<?> type) {
        Object singleton = container.singletons.peek(blueprint.name());
        Class<?> shown = singleton == null || singleton instanceof NullBean
                ? predicted(blueprint, Object.class)
                : singleton.getClass();
        return shown != null && !type.isAssignableFrom(shown);
    }

    boolean isFactoryBean(String name) {
        String bean = container.definitions.realName(name);
        Object singleton = container.singletons.peek(bean);
        if (singleton != null) {
            return singleton instanceof FactoryBean;
        }
        if (container.parent != null && !container.definitions.contains(bean)) {
            return container.parent.types.isFactoryBean(bean);
        }
        return isFactoryBean(container.definitions.blueprint(bean));
    }

    boolean isFactoryBean(Blueprint blueprint) {
        return blueprint.isFactoryBean(() -> {
            // A prediction can make a bean count as a factory bean, but cannot stop it from being one.
            Class<?> type = predicted(blueprint, FactoryBean.class);
            return type != null && FactoryBean.class.isAssignableFrom(type);
        });
    }

    @Nullable
    Class<?> of(String requested, boolean eager) {
        return of(requested, eager, Object.class);
    }

    /** Disregards a prediction that is no subtype of the bound. */
    private @Nullable Class<?> of(String requested, boolean eager, Class<?> bound) {
        BeanName name = BeanName.parse(requested, container.definitions);
        Object singleton = container.singletons.peek(name.bean());
        if (singleton instanceof FactoryBean<?> factory) {
            return name.wantsFactory() ? factory.getClass() : ProductTypes.ask(factory);
        }
        if (singleton != null && !(singleton instanceof NullBean)) {
            return singleton.getClass();
        }
        if (container.parent != null && !container.definitions.contains(name.bean())) {
            return container.parent.types.of(name.toString(), eager, bound);
        }
        Blueprint blueprint = container.definitions.blueprint(name.bean());
        Class<?> type = predicted(blueprint, bound);
        if (type != null && FactoryBean.class.isAssignableFrom(type)) {
            return name.wantsFactory() ? type : productTypes.of(blueprint, type, eager);
        }
        return name.wantsFactory() ? null : type;
    }

    private @Nullable Class<?> predicted(Blueprint blueprint, Class<?> bound) {
        Class<?> declared = container.declaredTypes.of(blueprint);
        if (declared == null || blueprint.isSynthetic()) {
            return declared;
        }
        Class<?> predicted = container.processors.firstAnswer(SmartInstantiationProcessor.class, processor -> {
            Class<?> answer = processor.predictType(declared, blueprint.name());
            return answer != null && bound.isAssignableFrom(answer) ? answer : null;
        });
        return predicted != null ? predicted : declared;
    }
}
