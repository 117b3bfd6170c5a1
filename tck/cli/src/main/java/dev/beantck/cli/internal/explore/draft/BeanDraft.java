package dev.beantck.cli.internal.explore.draft;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A bean that is being put together or taken apart. */
public final class BeanDraft {
    public final String name;
    public final Map<Key, List<String>> settings = new EnumMap<>(Key.class);
    public final List<Need> needs = new ArrayList<>();
    public final List<Callback> callbacks = new ArrayList<>();

    public BeanDraft(String name) {
        this.name = name;
    }

    public BeanDraft(Bean bean) {
        this(bean.name());
        settings.putAll(bean.settings());
        needs.addAll(bean.needs());
        callbacks.addAll(bean.callbacks());
    }

    public BeanDraft set(Key key, String value) {
        settings.put(key, List.of(value));
        return this;
    }

    public BeanDraft set(Key key, Enum<?> value) {
        return set(key, Words.of(value));
    }

    /** Leaves the key, also if it has no value left. */
    public void removeValues(Key key, Predicate<String> unwanted) {
        settings.computeIfPresent(
                key, (same, values) -> values.stream().filter(unwanted.negate()).toList());
    }

    public boolean has(Key key) {
        return settings.containsKey(key);
    }

    public boolean has(Hook hook) {
        return callbacks.stream().anyMatch(callback -> callback.hooks().contains(hook));
    }

    public boolean hasCallback(String name) {
        return callbacks.stream().anyMatch(callback -> callback.name().equals(name));
    }

    /** Lists the hook, unless it is listed. */
    public BeanDraft hook(Hook hook) {
        if (!has(hook)) {
            callbacks.add(Callback.of(hook, List.of()));
        }
        return this;
    }

    /** Changes the actions of the callback of that name, if there is one. */
    public void changeActions(String callback, Consumer<List<Action>> change) {
        callbacks.replaceAll(old -> {
            if (!old.name().equals(callback)) {
                return old;
            }
            List<Action> actions = new ArrayList<>(old.actions());
            change.accept(actions);
            return old.withActions(actions);
        });
    }

    /** With hooks before methods, as a rule file has them. */
    public Bean toBean() {
        List<Callback> ordered = new ArrayList<>(callbacks);
        ordered.sort(Comparator.comparing(callback -> !callback.isUsual()));
        return new Bean(name, settings, needs, ordered);
    }
}
