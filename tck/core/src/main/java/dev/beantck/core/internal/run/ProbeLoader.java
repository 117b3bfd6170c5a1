package dev.beantck.core.internal.run;

import dev.beantck.core.internal.dialect.AdapterFault;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads probe classes and serves one run at a time. A container constructs probes with no argument of ours, so their
 * class loader is how they find their run without any global state.
 */
final class ProbeLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private volatile @Nullable Run run;

    ProbeLoader(ClassLoader parent) {
        super(new URL[0], parent);
    }

    static Run runOf(Class<?> generated) {
        Run run = generated.getClassLoader() instanceof ProbeLoader loader ? loader.run : null;
        if (run == null) {
            throw new AdapterFault("the container loaded the probes again by itself; give it Setup.classLoader()");
        }
        return run;
    }

    void serve(Run run) {
        this.run = run;
    }

    void add(List<Path> folders) {
        try {
            for (Path folder : folders) {
                addURL(folder.toUri().toURL());
            }
        } catch (MalformedURLException e) {
            throw new AssertionError("A path always has a URL", e);
        }
    }
}
