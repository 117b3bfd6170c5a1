package dev.beantck.core.internal.probe;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.source.ProbeSources;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads probe classes and serves one run at a time. A container constructs probes with no argument of ours, so their
 * class loader is how they find their run without any global state.
 */
public final class ProbeLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** A container asks again and again for classes that do not exist, and each search would visit every folder. */
    private final Set<String> absent = ConcurrentHashMap.newKeySet();

    private volatile @Nullable CurrentRun run;

    public ProbeLoader(ClassLoader parent) {
        super(new URL[0], parent);
    }

    static CurrentRun runOf(Class<?> generated) {
        CurrentRun run = generated.getClassLoader() instanceof ProbeLoader loader ? loader.run : null;
        if (run == null) {
            throw new AdapterFault("the container loaded the probes again by itself; give it Setup.classLoader()");
        }
        return run;
    }

    /** No parent has a probe, and asking one means a search of all its jars. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(ProbeSources.ROOT_PACKAGE + ".")) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (absent.contains(name)) {
            throw new ClassNotFoundException(name);
        }
        try {
            return super.findClass(name);
        } catch (ClassNotFoundException e) {
            absent.add(name);
            throw e;
        }
    }

    public void serve(CurrentRun run) {
        this.run = run;
    }

    public void add(List<Path> folders) {
        absent.clear();
        try {
            for (Path folder : folders) {
                addURL(folder.toUri().toURL());
            }
        } catch (MalformedURLException e) {
            throw new AssertionError("A path always has a URL", e);
        }
    }
}
