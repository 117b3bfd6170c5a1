package dev.beantck.app.internal.recording;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Sees what the other processors made of prototypes and products, which cannot be looked up without making more. */
final class LastInChain implements BeanPostProcessor {

    private final StartupNotes notes;

    LastInChain(StartupNotes notes) {
        this.notes = notes;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, @Nullable String name) {
        notes.leftAfterChain(String.valueOf(name), bean);
        return bean;
    }
}
