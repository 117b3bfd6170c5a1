package dev.beantck.reference.internal.registry;

import dev.beantck.reference.Definition;
import dev.beantck.reference.Scope;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The scopes that a program has added. They keep their beans themselves. */
public final class CustomScopes {
    /** What a scope keeps for a bean that is null. */
    private enum Nothing {
        INSTANCE
    }

    private final Map<String, Scope> scopes = new ConcurrentHashMap<>();

    public void add(String name, Scope scope) {
        if (name.equals(Definition.SINGLETON) || name.equals(Definition.PROTOTYPE)) {
            throw new IllegalArgumentException("The scope '" + name + "' cannot be replaced");
        }
        scopes.put(name, scope);
    }

    public Scope of(ResolvedDefinition bean) {
        return Optional.ofNullable(scopes.get(bean.scope()))
                .orElseThrow(() -> new IllegalStateException(
                        "'" + bean.name() + "' has the scope '" + bean.scope() + "', which was never added"));
    }

    public @Nullable Object obtain(ResolvedDefinition bean, Supplier<@Nullable Object> creator) {
        Object kept = of(bean).get(bean.name(), () -> Objects.requireNonNullElse(creator.get(), Nothing.INSTANCE));
        return kept instanceof Nothing ? null : kept;
    }

    public Optional<Object> remove(ResolvedDefinition bean) {
        if (bean.isSingleton() || bean.isPrototype()) {
            throw new IllegalArgumentException("'" + bean.name() + "' is not in a custom scope");
        }
        return Optional.ofNullable(of(bean).remove(bean.name())).filter(kept -> !(kept instanceof Nothing));
    }
}
