package com.example.shop.web;

import com.example.shop.Checkout;
import com.example.shop.Purchase;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CheckoutController {

    private final Checkout checkout;

    CheckoutController(Checkout checkout) {
        this.checkout = checkout;
    }

    @PostMapping("/purchases/{item}")
    ResponseEntity<Purchase> buy(@PathVariable String item) {
        return ResponseEntity.of(checkout.buy(item));
    }
}
