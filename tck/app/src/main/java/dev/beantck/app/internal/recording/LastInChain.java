package dev.beantck.app.internal.recording;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Sees what the other processors made of prototypes and products, which cannot be looked up without making more. */
final class LastInChain implements BeanPostProcessor {

    private final StartupNotes journal;

    LastInChain(StartupNotes journal) {
        this.journal = journal;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, @Nullable String name) {
        journal.leftAfterChain(String.valueOf(name), bean);
        return bean;
    }
}
