package dev.beantck.reference.internal.registry;

import dev.beantck.reference.callback.FactoryBean;

/**
 * What a request names, once aliases are followed.
 *
 * @param factory whether the request is for a factory bean itself, rather than for its product
 */
public record BeanName(String bean, boolean factory) {

    public static BeanName parse(String name) {
        return name.startsWith("&") ? new BeanName(name.substring(1), true) : new BeanName(name, false);
    }

    /** Names the object that the container made, whether or not it is a factory bean. */
    public static BeanName ofInstance(String bean, Class<?> type) {
        return new BeanName(bean, FactoryBean.class.isAssignableFrom(type));
    }

    @Override
    public String toString() {
        return factory ? "&" + bean : bean;
    }
}
