package com.example.shop;

import org.springframework.beans.factory.config.BeanPostProcessor;

/** Depends on the lifecycle: the prices must have been loaded by the time it sees the list. */
class DiscountProcessor implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof PriceList prices) {
            prices.discount(10);
        }
        return bean;
    }
}
