package dev.beantck.reference.internal;

import dev.beantck.reference.ContainerException.WrongType;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits plain values to the types of fields and parameters. */
public final class Conversion {
    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.of(
            String.class, text -> text,
            Boolean.class, Boolean::valueOf,
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            Double.class, Double::valueOf);

    private Conversion() {}

    /** Tells whether the type holds a plain value, which is never looked for among the beans. */
    public static boolean isPlain(Class<?> type) {
        return PARSERS.containsKey(boxed(type));
    }

    /** Returns the value, parsed if it is a text and the type is plain. */
    public static @Nullable Object convert(@Nullable Object value, Class<?> type) {
        if (value == null || boxed(type).isInstance(value)) {
            return value;
        }
        Function<String, Object> parser = PARSERS.get(boxed(type));
        if (parser != null && value instanceof String text) {
            return parser.apply(text);
        }
        throw new WrongType("A " + value.getClass().getName(), type);
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
