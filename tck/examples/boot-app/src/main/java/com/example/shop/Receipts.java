package com.example.shop;

import jakarta.annotation.PreDestroy;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Component;

@Component
class Receipts {

    private final BlockingQueue<String> outbox = new LinkedBlockingQueue<>();

    @Async
    public void send(Purchase purchase) {
        outbox.add(purchase.item() + ": " + purchase.cents() + " cents");
    }

    public BlockingQueue<String> outbox() {
        return outbox;
    }

    @PreDestroy
    void discardUnsent() {
        outbox.clear();
    }
}
