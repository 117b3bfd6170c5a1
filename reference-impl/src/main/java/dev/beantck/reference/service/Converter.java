package dev.beantck.reference.service;

import dev.beantck.reference.internal.reflect.Conversion;
import org.jspecify.annotations.Nullable;

/** Fits values to fields and parameters for the eager singletons, if it is the bean named {@value #BEAN_NAME}. */
public interface Converter {
    String BEAN_NAME = "conversionService";

    /** Returns the value as that type. By default a text is parsed as a number or boolean, and nothing else changes. */
    default @Nullable Object convert(@Nullable Object value, Class<?> type) {
        return Conversion.parse(value, type);
    }
}
