package dev.beantck.toys;

import java.io.File;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A container without a registration API, which starts in its constructor and cannot be closed. */
public final class Finder {

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Component {
        String value();
    }

    /** Allowed anywhere, and read only on fields. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Wire {
        String value();
    }

    /** For all instances, as some containers have it. */
    private static final Set<String> STARTED = new HashSet<>();

    private final Map<String, Object> beans = new HashMap<>();

    private Finder(List<Class<?>> classes) throws ReflectiveOperationException {
        for (Class<?> type : classes) {
            if (type.isAnnotationPresent(Component.class)) {
                Object bean = type.getConstructor().newInstance();
                beans.put(type.getAnnotation(Component.class).value(), bean);
                for (Field field : type.getFields()) {
                    if (field.isAnnotationPresent(Wire.class)) {
                        field.set(bean, get(field.getAnnotation(Wire.class).value()));
                    }
                }
                Mini.call(Mini.OnStart.class, bean);
            }
        }
    }

    /** Takes every class that the loader has under a root package. */
    static Finder scanning(ClassLoader loader, String root) throws Exception {
        List<Class<?>> classes = new ArrayList<>();
        for (URL url : Collections.list(loader.getResources(root))) {
            Path folder = Path.of(url.toURI());
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    String name = folder.getParent().relativize(file).toString();
                    classes.add(loader.loadClass(name.replace(".class", "").replace(File.separatorChar, '.')));
                }
            }
        }
        return new Finder(classes);
    }

    /** Takes the classes that {@link Indexer} listed. */
    static Finder indexed(ClassLoader loader) throws Exception {
        List<Class<?>> classes = new ArrayList<>();
        for (URL index : Collections.list(loader.getResources(Indexer.INDEX))) {
            for (String name : Files.readAllLines(Path.of(index.toURI()))) {
                classes.add(loader.loadClass(name));
            }
        }
        return new Finder(classes);
    }

    /** Takes no loader, and each class only once in its life. */
    static Finder byName(List<String> names) throws ReflectiveOperationException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            Class<?> type = Class.forName(name);
            if (STARTED.add(name)) {
                classes.add(type);
            }
        }
        return new Finder(classes);
    }

    Object get(String name) {
        return Optional.ofNullable(beans.get(name)).orElseThrow();
    }
}
