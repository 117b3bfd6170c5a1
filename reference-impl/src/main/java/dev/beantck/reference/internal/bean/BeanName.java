package dev.beantck.reference.internal.bean;

import dev.beantck.reference.internal.state.Definitions;

/** A name as callers write it, taken apart: the bean's real name, and whether {@code &} asked for the factory. */
record BeanName(String bean, boolean wantsFactory) {
    static final String FACTORY_PREFIX = "&";

    static BeanName parse(String name, Definitions definitions) {
        boolean wantsFactory = name.startsWith(FACTORY_PREFIX);
        return new BeanName(definitions.realName(wantsFactory ? name.substring(1) : name), wantsFactory);
    }

    @Override
    public String toString() {
        return wantsFactory ? FACTORY_PREFIX + bean : bean;
    }
}
