package com.example.shop;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.web.client.RestClient;

/** An ordinary test. It shares its context with {@link LifecycleTest}. */
@SpringBootTest(webEnvironment = WebEnvironment.RANDOM_PORT)
class CheckoutTest {

    @Test
    void sellsAtADiscountAndSendsAReceipt(
            @LocalServerPort int port, @Autowired Purchases purchases, @Autowired Receipts receipts)
            throws InterruptedException {
        Purchase bought = RestClient.create("http://127.0.0.1:" + port)
                .post()
                .uri("/purchases/tea")
                .retrieve()
                .body(Purchase.class);

        assertThat(purchases.findAll()).containsExactly(bought);
        assertThat(receipts.outbox().poll(30, SECONDS)).isEqualTo("tea: 270 cents");
    }
}
