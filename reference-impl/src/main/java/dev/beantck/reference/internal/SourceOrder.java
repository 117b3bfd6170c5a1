package dev.beantck.reference.internal;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads the order of a class's methods from its class file, because reflection's order varies from run to run. */
final class SourceOrder {
    private static final int TEXT = 1;
    /** The size of each other kind of constant, by its tag (JVM specification, section 4.4). */
    private static final int[] CONSTANT_SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private SourceOrder() {}

    /** Returns the names of the methods as they stand in the source, or none if there is no class file to read. */
    static List<String> methodNames(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null ? List.of() : methodNames(new DataInputStream(new BufferedInputStream(file)));
        } catch (IOException e) {
            return List.of();
        }
    }

    private static List<String> methodNames(DataInputStream in) throws IOException {
        in.skipNBytes(8); // magic number and version
        String[] texts = texts(in);
        in.skipNBytes(6); // modifiers, class and superclass
        in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
        memberNames(in, texts); // fields
        return memberNames(in, texts);
    }

    private static String[] texts(DataInputStream in) throws IOException {
        String[] texts = new String[in.readUnsignedShort()];
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            if (tag == TEXT) {
                texts[index] = in.readUTF();
            }
            in.skipNBytes(CONSTANT_SIZES[tag]);
            index += CONSTANT_SIZES[tag] == Long.BYTES ? 2 : 1;
        }
        return texts;
    }

    private static List<String> memberNames(DataInputStream in, String[] texts) throws IOException {
        List<String> names = new ArrayList<>();
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(2); // modifiers
            names.add(texts[in.readUnsignedShort()]);
            in.skipNBytes(2); // descriptor
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2); // name
                in.skipNBytes(in.readInt());
            }
        }
        return names;
    }
}
