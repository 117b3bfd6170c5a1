package dev.beantck.reference.processor;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** A processor that has a say about beans that do not exist yet, or are not finished. */
public interface SmartInstantiationProcessor extends InstantiationProcessor {

    /** Returns the type that the bean will turn out to have, or null. The first answer counts. */
    default @Nullable Class<?> predictType(Class<?> type, String name) {
        return null;
    }

    /** Returns the constructors to choose from, or null. The first answer counts. */
    default Constructor<?> @Nullable [] nominateConstructors(Class<?> type, String name) {
        return null;
    }

    /** Returns what the partners of an unfinished bean in a cycle receive. */
    default Object earlyReference(Object bean, String name) {
        return bean;
    }
}
