package dev.beantck.adapters.spring;

import dev.beantck.adapters.spring.internal.SpringNames;
import dev.beantck.core.Dialect;

/**
 * Spring's types as a dialect. They are found by name, so this also serves a container that has only some of them, or
 * has them with other signatures.
 */
public final class SpringDialect {
    private SpringDialect() {}

    /**
     * Maps every hook whose Spring type and method the loader has, and leaves out the rest. A hook whose type is not
     * Spring's, such as {@code @PostConstruct}, is mapped only if the container's classes refer to that type.
     */
    public static Dialect foundBy(ClassLoader loader) {
        return new SpringNames(loader).dialect();
    }
}
