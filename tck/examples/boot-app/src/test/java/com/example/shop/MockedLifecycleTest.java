package com.example.shop;

import static org.mockito.Mockito.verify;

import dev.beantck.app.GuardLifecycle;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.context.bean.override.mockito.MockitoSpyBean;

/** A test with mocks has a context, and so an approved file, of its own. */
@SpringBootTest
@GuardLifecycle
class MockedLifecycleTest {

    @MockitoBean
    Receipts receipts;

    @MockitoSpyBean
    PriceList prices;

    @Test
    void asksForThePriceAndSendsAReceipt(@Autowired Checkout checkout) {
        Purchase purchase = checkout.buy("coffee").orElseThrow();

        verify(prices).centsFor("coffee");
        verify(receipts).send(purchase);
    }
}
