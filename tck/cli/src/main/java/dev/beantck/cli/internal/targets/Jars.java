package dev.beantck.cli.internal.targets;

import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Reads class paths. */
public final class Jars {
    private static final String BEAN_FACTORY = "org.springframework.beans.factory.BeanFactory";
    private static final Pattern SPRING_JAR = Pattern.compile("spring-(?:beans|context)-(.+)\\.jar");

    private Jars() {}

    /** Splits a class path and expands {@code folder/*}. An entry that does not exist is a mistake. */
    public static List<Path> parse(String classPath) {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.strip().split(File.pathSeparator, -1)) {
            boolean wildcard = entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
            Path path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry);
            if (!Files.exists(path)) {
                throw new InputException("--classpath: " + path + ": no such file or folder");
            }
            if (!entry.isEmpty()) {
                entries.addAll(wildcard ? jarsIn(path.toAbsolutePath()) : List.of(path.toAbsolutePath()));
            }
        }
        return entries;
    }

    /** The jar or folder from which the class came. */
    public static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Cannot locate " + type, e);
        }
    }

    /** The same for a class of the kit's installation that the command does not link against. */
    public static Path homeOf(String className) {
        try {
            return homeOf(Class.forName(className, false, Jars.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The installation lacks " + className, e);
        }
    }

    static boolean have(List<Path> classPath, String className) {
        return classPath.stream().anyMatch(entry -> has(entry, className));
    }

    /** The release of the first spring-beans that says which it is. */
    static Optional<Release> springIn(List<Path> classPath) {
        return classPath.stream()
                .filter(entry -> has(entry, BEAN_FACTORY))
                .flatMap(entry -> byManifest(entry).or(() -> springByName(List.of(entry))).stream())
                .findFirst()
                .or(() -> springByName(classPath));
    }

    static Optional<Release> springByName(List<Path> classPath) {
        return classPath.stream()
                .map(entry -> SPRING_JAR.matcher(String.valueOf(entry.getFileName())))
                .filter(Matcher::matches)
                .flatMap(name -> Release.parse(name.group(1)).stream())
                .findFirst();
    }

    private static Optional<Release> byManifest(Path entry) {
        if (Files.isDirectory(entry)) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(entry.toFile())) {
            return Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .filter(main -> "spring-beans".equals(main.getValue(Attributes.Name.IMPLEMENTATION_TITLE)))
                    .map(main -> main.getValue(Attributes.Name.IMPLEMENTATION_VERSION))
                    .flatMap(Release::parse);
        } catch (IOException e) {
            throw unreadable(entry, e);
        }
    }

    private static boolean has(Path entry, String className) {
        String file = className.replace('.', '/') + ".class";
        if (Files.isDirectory(entry)) {
            return Files.exists(entry.resolve(file));
        }
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.getEntry(file) != null;
        } catch (IOException e) {
            throw unreadable(entry, e);
        }
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    private static InputException unreadable(Path entry, IOException e) {
        return new InputException("--classpath: " + entry + ": cannot read: " + TextFiles.reason(e));
    }
}
