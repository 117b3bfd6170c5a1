package dev.beantck.core.internal.dialect;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the type variables of a type and of its supertypes stand for. */
final class TypeArguments {

    private final Map<Type, Class<?>> values = new HashMap<>();

    /** A generic type without arguments is raw, and then so are its supertypes. */
    TypeArguments(Class<?> type, List<Class<?>> arguments) {
        bind(type, arguments);
    }

    Signature resolve(Method method) {
        return new Signature(
                method, erasure(method.getGenericReturnType()), erasures(method.getGenericParameterTypes()));
    }

    private void bind(Class<?> type, List<Class<?>> arguments) {
        Type[] variables = type.getTypeParameters();
        if (variables.length != arguments.size()) {
            return;
        }
        for (int i = 0; i < variables.length; i++) {
            values.put(variables[i], arguments.get(i));
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> bind(
                        erasure(parent),
                        parent instanceof ParameterizedType generic
                                ? erasures(generic.getActualTypeArguments())
                                : List.of()));
    }

    private List<Class<?>> erasures(Type[] types) {
        return Stream.of(types).<Class<?>>map(this::erasure).toList();
    }

    private Class<?> erasure(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            Class<?> value = values.get(variable);
            return value == null ? erasure(variable.getBounds()[0]) : value;
        }
        if (type instanceof GenericArrayType array) {
            return erasure(array.getGenericComponentType()).arrayType();
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
