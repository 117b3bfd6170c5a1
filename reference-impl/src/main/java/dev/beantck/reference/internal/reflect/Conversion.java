package dev.beantck.reference.internal.reflect;

import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.service.Converter;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits values to the types of fields and parameters. */
public final class Conversion {
    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.of(
            Boolean.class, Boolean::valueOf,
            Byte.class, Byte::valueOf,
            Short.class, Short::valueOf,
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            Float.class, Float::valueOf,
            Double.class, Double::valueOf);

    private volatile Converter converter = new Converter() {};

    /** Parses a text as a number or boolean if the type is one, and leaves any other value as it is. */
    public static @Nullable Object parse(@Nullable Object value, Class<?> type) {
        Function<String, Object> parser = PARSERS.get(boxed(type));
        try {
            return parser != null && value instanceof String text ? parser.apply(text.strip()) : value;
        } catch (NumberFormatException notANumber) {
            throw new WrongType("'" + value + "'", type);
        }
    }

    /** Tells whether the value can be passed as it is. */
    public static boolean fits(@Nullable Object value, Class<?> type) {
        return value == null ? !type.isPrimitive() : boxed(type).isInstance(value);
    }

    public void use(Converter converter) {
        this.converter = converter;
    }

    /** Returns the value as the type, or throws {@link WrongType}. */
    public @Nullable Object convert(@Nullable Object value, Class<?> type) {
        Object converted = converter.convert(value, type);
        if (!fits(converted, type)) {
            throw new WrongType(
                    converted == null ? "null" : "A " + converted.getClass().getName(), type);
        }
        return converted;
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
