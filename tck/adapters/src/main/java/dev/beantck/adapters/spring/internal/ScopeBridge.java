package dev.beantck.adapters.spring.internal;

import dev.beantck.core.CustomScope;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.Scope;

/** The scenario's scope behind Spring's interface. */
record ScopeBridge(CustomScope scope) implements Scope {
    @Override
    @SuppressWarnings("NullAway") // Spring 4.3 keeps null beans as null.
    public Object get(String name, ObjectFactory<?> creator) {
        return scope.get(name, creator::getObject);
    }

    @Override
    public @Nullable Object remove(String name) {
        return scope.remove(name);
    }

    @Override
    public void registerDestructionCallback(String name, Runnable callback) {
        scope.registerDestruction(name, callback);
    }

    @Override
    public @Nullable Object resolveContextualObject(String key) {
        return null;
    }

    @Override
    public @Nullable String getConversationId() {
        return null;
    }
}
