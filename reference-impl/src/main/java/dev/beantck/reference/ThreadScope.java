package dev.beantck.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one instance of each bean for each thread. It cannot tell when a thread ends, so it destroys nothing. */
public final class ThreadScope implements Scope {
    @SuppressWarnings("ThreadLocalUsage") // Each scope has beans of its own.
    private final ThreadLocal<Map<String, Object>> beans = ThreadLocal.withInitial(HashMap::new);

    private final Consumer<Warning> warnings;

    /** Creates a scope that warns as {@link Settings#DEFAULT} does. */
    public ThreadScope() {
        this(Settings.DEFAULT.warnings());
    }

    /** Creates a scope that warns of each bean that ought to be destroyed. */
    public ThreadScope(Consumer<Warning> warnings) {
        this.warnings = warnings;
    }

    /** Creating one bean may ask this scope for another, which rules out {@code computeIfAbsent}. */
    @Override
    public Object get(String name, Supplier<Object> creator) {
        Map<String, Object> ofThisThread = beans.get();
        Object bean = ofThisThread.get(name);
        if (bean == null) {
            bean = creator.get();
            ofThisThread.put(name, bean);
        }
        return bean;
    }

    @Override
    public @Nullable Object remove(String name) {
        return beans.get().remove(name);
    }

    @Override
    public void onDestruction(String name, Runnable destruction) {
        warnings.accept(new Warning(Warning.Kind.NEVER_DESTROYED, name, null));
    }
}
