package dev.beantck.core.internal.recording;

import dev.beantck.core.CustomScope;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scope that keeps one instance of each bean until a step ends it. */
public final class TracedScope implements CustomScope {
    private final Recorder recorder;
    private final boolean flat;
    private final Map<String, @Nullable Object> instances = new HashMap<>();
    private final Map<String, Runnable> destructions = new LinkedHashMap<>();

    public TracedScope(Recorder recorder, boolean flat) {
        this.flat = flat;
        this.recorder = recorder;
    }

    @Override
    public @Nullable Object get(String name, Supplier<@Nullable Object> creator) {
        String call = "scope.get(" + name + ")";
        if (flat) {
            recorder.line(call);
            return instance(name, creator);
        }
        return recorder.under(call, () -> instance(name, creator));
    }

    private @Nullable Object instance(String name, Supplier<@Nullable Object> creator) {
        if (!instances.containsKey(name)) {
            instances.put(name, creator.get());
        }
        return instances.get(name);
    }

    @Override
    public @Nullable Object remove(String name) {
        recorder.line("scope.remove(" + name + ")");
        destructions.remove(name);
        return instances.remove(name);
    }

    @Override
    public void registerDestruction(String name, Runnable callback) {
        recorder.line("scope.registerDestruction(" + name + ")");
        destructions.put(name, callback);
    }

    public void end() {
        List<Runnable> due = List.copyOf(destructions.values());
        destructions.clear();
        instances.clear();
        due.forEach(Runnable::run);
    }
}
