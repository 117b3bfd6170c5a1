package dev.beantck.core.internal.compile;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringTokenizer;

/** Finds the files from which some types, and whatever they refer to, were loaded. */
public final class ClassPath {
    private ClassPath() {}

    /** In the order in which their loaders search them. */
    public static Set<Path> of(Collection<Class<?>> types) {
        Set<Path> entries = new LinkedHashSet<>();
        for (var paths = new StringTokenizer(System.getProperty("java.class.path", ""), File.pathSeparator);
                paths.hasMoreTokens(); ) {
            entries.add(Path.of(paths.nextToken()));
        }
        for (Class<?> type : types) {
            for (ClassLoader loader = type.getClassLoader(); loader != null; loader = loader.getParent()) {
                if (loader instanceof URLClassLoader withUrls) {
                    for (URL url : withUrls.getURLs()) {
                        add(url, entries);
                    }
                }
            }
            CodeSource source = type.getProtectionDomain().getCodeSource();
            if (source != null && source.getLocation() != null) {
                add(source.getLocation(), entries);
            }
        }
        return entries;
    }

    private static void add(URL url, Set<Path> entries) {
        if (url.getProtocol().equals("file")) {
            try {
                entries.add(Path.of(url.toURI()));
            } catch (URISyntaxException notEncoded) {
                entries.add(Path.of(url.getPath()));
            }
        }
    }
}
