package com.example.shop;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

@Component
class PriceList {

    private final Map<String, Integer> cents = new ConcurrentHashMap<>();

    @PostConstruct
    void load() {
        cents.putAll(Map.of("tea", 300, "coffee", 400));
    }

    void discount(int percent) {
        cents.replaceAll((item, price) -> price * (100 - percent) / 100);
    }

    Optional<Integer> centsFor(String item) {
        return Optional.ofNullable(cents.get(item));
    }

    @PreDestroy
    void unload() {
        cents.clear();
    }
}
