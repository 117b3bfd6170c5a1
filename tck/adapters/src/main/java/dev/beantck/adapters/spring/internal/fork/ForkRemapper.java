package dev.beantck.adapters.spring.internal.fork;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Puts a fork's names into the adapter's class files, and notes each class and method that the fork does not have. */
final class ForkRemapper extends Remapper {
    private static final String ADAPTER = "dev.beantck.adapters.spring.";

    /** Not copied, because a second tap on a logger would print what the first one takes. */
    private static final String SHARED = ADAPTER + "internal.WarningHandler";

    private final Mapping mapping;
    private final ForkClasses classes;
    private final Absences absences;
    private final Deque<String> pending = new ArrayDeque<>();

    ForkRemapper(Mapping mapping, ForkClasses classes, Absences absences) {
        super(Opcodes.ASM9);
        this.mapping = mapping;
        this.classes = classes;
        this.absences = absences;
    }

    /** A copy has another name, because Spring asks other loaders for a class by name and must not get the original. */
    static String nameOfCopy(String className) {
        return ADAPTER + "internal.copy" + className.substring(className.lastIndexOf('.'));
    }

    /** The copies of the class, and of those of the adapter that it leads to. */
    Map<String, byte[]> of(String className) {
        Map<String, byte[]> translated = new HashMap<>();
        pending.add(className);
        while (!pending.isEmpty()) {
            String name = pending.remove();
            translated.computeIfAbsent(nameOfCopy(name), copy -> {
                ClassWriter writer = new ClassWriter(0);
                read(name).accept(new ClassRemapper(writer, this), 0);
                return writer.toByteArray();
            });
        }
        return translated;
    }

    @Override
    public String map(String internalName) {
        String type = dotted(internalName);
        if (isTranslated(type)) {
            pending.add(type);
            return nameOfCopy(type).replace('.', '/');
        }
        if (!type.startsWith(Mapping.SPRING)) {
            return internalName;
        }
        String inFork = mapping.type(type);
        if (!classes.has(inFork)) {
            absences.add(Rename.simpleName(type), Rename.simpleName(type) + ", sought as " + inFork);
        }
        return inFork.replace('.', '/');
    }

    @Override
    public String mapMethodName(String owner, String name, String descriptor) {
        String type = dotted(owner);
        if (type.startsWith(Mapping.SPRING)) {
            return required(type, name, descriptor);
        }
        if (!isTranslated(type) || name.startsWith("<") || name.startsWith("lambda$")) {
            return name;
        }
        // A subclass of Spring's has only overrides. A class that implements an interface has other methods too.
        ClassReader own = read(type);
        return springsAmong(own.getSuperName())
                .map(parent -> required(parent, name, descriptor))
                .or(() -> springsAmong(own.getInterfaces())
                        .map(parent -> mapping.method(parent, name).name()))
                .orElse(name);
    }

    private String required(String type, String name, String descriptor) {
        boolean constructs = name.equals("<init>");
        String owner = mapping.type(type);
        String inFork = constructs ? name : mapping.method(type, name).name();
        String signature = mapMethodDesc(descriptor);
        if (classes.has(owner)
                && hasTypesOf(signature)
                && classes.descriptorsOf(owner, inFork).noneMatch(signature::equals)) {
            String spring = Rename.simpleName(type);
            absences.add(
                    constructs ? spring : name,
                    spring + "#" + name + ", sought as " + readable(owner + "#" + inFork, signature));
        }
        return inFork;
    }

    /** A class that is absent is reported once, and not with every method that mentions it. */
    private boolean hasTypesOf(String signature) {
        return Stream.concat(Stream.of(Type.getArgumentTypes(signature)), Stream.of(Type.getReturnType(signature)))
                .filter(type -> type.getSort() == Type.OBJECT)
                .allMatch(type -> classes.has(type.getClassName()));
    }

    private static String readable(String method, String signature) {
        return Rename.simpleName(Type.getReturnType(signature).getClassName()) + " " + method
                + Stream.of(Type.getArgumentTypes(signature))
                        .map(type -> Rename.simpleName(type.getClassName()))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private static Optional<String> springsAmong(String... internalNames) {
        return Stream.of(internalNames)
                .map(ForkRemapper::dotted)
                .filter(type -> type.startsWith(Mapping.SPRING))
                .findFirst();
    }

    private static boolean isTranslated(String type) {
        return type.startsWith(ADAPTER)
                && !type.startsWith(ForkRemapper.class.getPackageName())
                && !type.equals(SHARED);
    }

    private static ClassReader read(String type) {
        try (InputStream in = ForkRemapper.class.getResourceAsStream("/" + type.replace('.', '/') + ".class")) {
            return new ClassReader(Objects.requireNonNull(in, type));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String dotted(String internalName) {
        return internalName.replace('/', '.');
    }
}
