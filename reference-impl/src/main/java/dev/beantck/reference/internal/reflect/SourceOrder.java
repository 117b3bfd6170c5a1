package dev.beantck.reference.internal.reflect;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Reflection lists methods in no fixed order, but a class file has them in the order of the source. */
final class SourceOrder {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    private static final ClassValue<List<String>> METHOD_NAMES = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            try (InputStream file =
                    type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                return file == null ? List.of() : methodNames(new DataInputStream(new BufferedInputStream(file)));
            } catch (IOException unreadable) {
                return List.of();
            }
        }
    };

    private SourceOrder() {}

    /** Returns the same position for all methods of a class whose file cannot be read. */
    static int positionOf(Method method) {
        return METHOD_NAMES.get(method.getDeclaringClass()).indexOf(method.getName());
    }

    /** Follows section 4.1 of the Java Virtual Machine Specification. */
    private static List<String> methodNames(DataInputStream file) throws IOException {
        file.skipNBytes(8); // The magic number and the version.
        String[] texts = constants(file);
        file.skipNBytes(6); // The flags, the class and its superclass.
        file.skipNBytes(2L * file.readUnsignedShort()); // The interfaces.
        memberNames(file, texts); // The fields.
        return memberNames(file, texts);
    }

    private static String[] constants(DataInputStream file) throws IOException {
        String[] texts = new String[file.readUnsignedShort()];
        int index = 1;
        while (index < texts.length) {
            int tag = file.readUnsignedByte();
            switch (tag) {
                case UTF8 -> texts[index] = file.readUTF();
                case LONG, DOUBLE -> file.skipNBytes(8);
                case 7, 8, 16, 19, 20 -> file.skipNBytes(2);
                case 15 -> file.skipNBytes(3);
                default -> file.skipNBytes(4);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        return texts;
    }

    private static List<String> memberNames(DataInputStream file, String[] texts) throws IOException {
        List<String> names = new ArrayList<>();
        for (int members = file.readUnsignedShort(); members > 0; members--) {
            file.skipNBytes(2); // The flags.
            names.add(texts[file.readUnsignedShort()]);
            file.skipNBytes(2); // The descriptor.
            for (int attributes = file.readUnsignedShort(); attributes > 0; attributes--) {
                file.skipNBytes(2);
                file.skipNBytes(file.readInt());
            }
        }
        return names;
    }
}
