package dev.beantck.reference.internal.state;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The answers to earlier searches by type. An answer stands until a definition changes, a singleton is destroyed, or a
 * singleton of that very type appears. So a product or a predicted type that turns up later is missed.
 */
public final class TypeIndex {
    private final Map<Class<?>, List<String>> answers = new ConcurrentHashMap<>();

    public List<String> answer(Class<?> type, Supplier<List<String>> search) {
        List<String> answer = answers.get(type);
        if (answer == null) {
            answer = search.get();
            answers.put(type, answer);
        }
        return answer;
    }

    public void singletonAppeared(Object singleton) {
        answers.keySet().removeIf(type -> type != Object.class && type.isInstance(singleton));
    }

    /** The list of all beans is renewed only for a singleton that came from outside. */
    public void singletonRegistered() {
        answers.remove(Object.class);
    }

    public void clear() {
        answers.clear();
    }
}
