package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Definition;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The definitions that an injecting processor was shown. One is shown again only after another processor failed on it.
 * Its members then count as claimed already, and are never injected.
 */
final class Showings {
    private record Showing(Definition definition, boolean repeated) {}

    private final Map<String, Showing> latest = new ConcurrentHashMap<>();

    void note(String name, Definition definition) {
        latest.compute(
                name, (key, last) -> new Showing(definition, last != null && last.definition.equals(definition)));
    }

    boolean wasRepeated(String name) {
        Showing showing = latest.get(name);
        return showing != null && showing.repeated;
    }
}
