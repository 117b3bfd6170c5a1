package dev.beantck.cli.internal.export;

import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.cli.internal.targets.Target;
import dev.beantck.core.ContainerAdapter;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Loads a target's types into this JVM, to read their signatures. No container is started here. */
final class TargetTypes extends URLClassLoader {
    private final Target target;

    TargetTypes(Target target) throws MalformedURLException {
        super(new URL[0], TargetTypes.class.getClassLoader());
        this.target = target;
        addURL(Jars.homeOf(target.adapterClass()).toUri().toURL());
        for (Path jar : target.classPath()) {
            addURL(jar.toUri().toURL());
        }
    }

    ContainerAdapter adapter() {
        try {
            return loadClass(target.adapterClass())
                    .asSubclass(ContainerAdapter.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make " + target.adapterClass(), e);
        }
    }

    /** An adapter looks for its container's types through its own loader, so that must be this one. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("dev.beantck.adapters.")) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }
}
