package com.example.shop;

import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Checkout {

    private final PriceList prices;
    private final Purchases purchases;
    private final Receipts receipts;

    Checkout(PriceList prices, Purchases purchases, Receipts receipts) {
        this.prices = prices;
        this.purchases = purchases;
        this.receipts = receipts;
    }

    @Transactional
    public Optional<Purchase> buy(String item) {
        Optional<Purchase> purchase =
                prices.centsFor(item).map(cents -> purchases.save(new Purchase(null, item, cents)));
        purchase.ifPresent(receipts::send);
        return purchase;
    }
}
