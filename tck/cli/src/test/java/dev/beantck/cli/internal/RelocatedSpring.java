package dev.beantck.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Makes a fork of Spring's jars that behaves like Spring, and has other names for packages, classes and methods. */
final class RelocatedSpring extends Remapper {
    /** Replaced in this order, wherever they occur. */
    private static final List<Map.Entry<String, String>> NAMES = List.of(
            Map.entry("springframework.beans.factory.InitializingBean", "springframework.life.Initializable"),
            Map.entry("org.springframework.aop", "net.weave"),
            Map.entry("org.springframework", "com.acme"),
            Map.entry("org.apache.commons.logging", "com.acme.log"),
            Map.entry("DefaultListableBeanFactory", "StandardBeanFactory"),
            Map.entry("DisposableBeanAdapter", "Disposal"),
            Map.entry("LookupOverride", "LookupMethod"),
            Map.entry("BeanNameAware", "Named"));

    private static final Map<String, String> METHODS = Map.of(
            "postProcessAfterInitialization", "afterInitialization",
            "preInstantiateSingletons", "createSingletons",
            "setDependencyCheck", "checkDependencies",
            "setPrimary", "prefer",
            "getOrder", "rank",
            "onRefresh", "refreshing");

    private RelocatedSpring() {
        super(Opcodes.ASM9);
    }

    /** Gives the class path with copies in place of the jars of Spring and of its logging library. */
    static List<Path> of(List<Path> classPath, Path folder) throws IOException {
        List<Path> relocated = new ArrayList<>();
        for (Path jar : classPath) {
            String name = jar.getFileName().toString();
            relocated.add(
                    name.matches("(spring|commons-logging)-.*")
                            ? new RelocatedSpring().copy(jar, folder.resolve("acme-" + relocated.size() + ".jar"))
                            : jar);
        }
        return relocated;
    }

    @Override
    public String map(String text) {
        String renamed = text;
        for (Map.Entry<String, String> name : NAMES) {
            renamed = renamed.replace(name.getKey(), name.getValue())
                    .replace(name.getKey().replace('.', '/'), name.getValue().replace('.', '/'));
        }
        return renamed;
    }

    @Override
    public Object mapValue(Object value) {
        return value instanceof String text ? map(text) : super.mapValue(value);
    }

    @Override
    public String mapMethodName(String owner, String name, String descriptor) {
        return METHODS.getOrDefault(name, name);
    }

    private Path copy(Path jar, Path copy) throws IOException {
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            out.setLevel(0);
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (!entry.isDirectory() && !entry.getName().startsWith("META-INF/")) {
                    byte[] content = in.getInputStream(entry).readAllBytes();
                    out.putNextEntry(new ZipEntry(map(entry.getName())));
                    out.write(entry.getName().endsWith(".class") ? renamed(content) : content);
                }
            }
        }
        return copy;
    }

    private byte[] renamed(byte[] classFile) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(classFile).accept(new ClassRemapper(writer, this), 0);
        return writer.toByteArray();
    }
}
