package dev.beantck.adapters.spring;

import org.springframework.context.support.StaticApplicationContext;

/** All that a container with Spring's interfaces needs. */
public class OwnContextAdapter extends SpringAdapter {
    public OwnContextAdapter() {
        super(StaticApplicationContext::new);
    }
}
