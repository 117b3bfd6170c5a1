package dev.beantck.cli.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Turns public records into bytes and back, by their declared types, so that a new component needs no code here. Both
 * ends are the same build of the kit, so the form has no version.
 */
public final class Codec {
    /** A record's components and constructor, which take long to look up. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Layout(RecordComponent[] components, Type[] types, Constructor<?> constructor) {}

    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            try {
                return new Layout(
                        components,
                        Arrays.stream(components)
                                .map(RecordComponent::getGenericType)
                                .toArray(Type[]::new),
                        type.getConstructor(Arrays.stream(components)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(type + " is not public", e);
            }
        }
    };

    private Codec() {}

    public static <T> byte[] encode(Class<T> type, T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(type, value, new DataOutputStream(bytes));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalArgumentException("Cannot encode " + type, e);
        }
        return bytes.toByteArray();
    }

    public static <T> T decode(Class<T> type, byte[] bytes) {
        try {
            return type.cast(read(type, new DataInputStream(new ByteArrayInputStream(bytes))));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalArgumentException("Cannot decode " + type, e);
        }
    }

    @SuppressWarnings("EnumOrdinal") // Both ends have the same constants.
    private static void write(Type type, Object value, DataOutputStream out)
            throws IOException, ReflectiveOperationException {
        if (value instanceof String text) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Integer number) {
            out.writeInt(number);
        } else if (value instanceof Enum<?> constant) {
            out.writeShort(constant.ordinal());
        } else if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Collection<?> elements = elementsOf(value);
            out.writeInt(elements.size());
            for (Object element : elements) {
                write(arguments[0], element, out);
                if (value instanceof Map<?, ?> map) {
                    write(arguments[1], Objects.requireNonNull(map.get(element)), out);
                }
            }
        } else {
            if (!type.equals(value.getClass())) {
                out.writeByte(
                        List.of(((Class<?>) type).getPermittedSubclasses()).indexOf(value.getClass()));
            }
            Layout layout = LAYOUTS.get(value.getClass());
            for (int i = 0; i < layout.types.length; i++) {
                write(layout.types[i], layout.components[i].getAccessor().invoke(value), out);
            }
        }
    }

    private static Collection<?> elementsOf(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? List.of(optional.get()) : List.of();
        }
        return value instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) value;
    }

    private static Object read(Type type, DataInputStream in) throws IOException, ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            return readElements(generic, in);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == String.class) {
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            return new String(bytes, UTF_8);
        } else if (plain == boolean.class) {
            return in.readBoolean();
        } else if (plain == int.class) {
            return in.readInt();
        } else if (plain.isEnum()) {
            return plain.getEnumConstants()[in.readShort()];
        } else if (plain.isInterface()) {
            return read(plain.getPermittedSubclasses()[in.readByte()], in);
        }
        Layout layout = LAYOUTS.get(plain);
        Object[] values = new Object[layout.types.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(layout.types[i], in);
        }
        return layout.constructor.newInstance(values);
    }

    private static Object readElements(ParameterizedType type, DataInputStream in)
            throws IOException, ReflectiveOperationException {
        Type[] arguments = type.getActualTypeArguments();
        if (type.getRawType().equals(Map.class)) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                map.put(read(arguments[0], in), read(arguments[1], in));
            }
            return map;
        }
        List<Object> elements = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            elements.add(read(arguments[0], in));
        }
        if (type.getRawType().equals(Optional.class)) {
            return elements.isEmpty() ? Optional.empty() : Optional.of(elements.get(0));
        }
        return type.getRawType().equals(Set.class) ? Set.copyOf(elements) : elements;
    }
}
