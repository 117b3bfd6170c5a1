package dev.beantck.core.internal.runner;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Isolation;
import dev.beantck.core.internal.compile.ClassPath;
import dev.beantck.core.internal.compile.ProbeCache;
import dev.beantck.core.internal.compile.ProbeLibrary;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.probe.Probe;
import dev.beantck.core.internal.probe.ProbeLoader;
import dev.beantck.core.internal.probe.Probed;
import dev.beantck.core.internal.recording.Failures;
import dev.beantck.core.internal.run.Capabilities;
import dev.beantck.core.internal.run.LoadedProbes;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Hook;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Compiles probes, and loads them with the {@link Isolation} that an adapter asks for. */
final class ProbeLoaders implements AutoCloseable {

    private final Capabilities capabilities;
    private final Class<? extends ContainerAdapter> adapterClass;
    private final Isolation isolation;
    private final ProbeLibrary library;
    private ProbeLoader shared;

    ProbeLoaders(Capabilities capabilities, Optional<Path> cache) {
        Bindings bindings = capabilities.bindings();
        Isolation asked = capabilities.adapter().isolation();
        boolean scans = bindings.componentAnnotations().isPresent()
                || bindings.processors().isPresent();
        List<Class<?>> compiledAgainst = new ArrayList<>(List.of(Probe.class, Probed.class, Hook.class));
        compiledAgainst.addAll(bindings.types());
        this.capabilities = capabilities;
        this.adapterClass = capabilities.adapter().getClass();
        this.isolation = scans && asked == Isolation.NONE ? Isolation.PROBES : asked;
        this.library = new ProbeLibrary(new ProbeCache(cache, compiledAgainst, adapterClass), bindings.processors());
        this.shared = new ProbeLoader(adapterClass.getClassLoader());
    }

    void prepare(List<ProbeSources> scenarios) {
        library.add(scenarios);
        shared.add(library.folders());
    }

    /** The name by which a later run can {@link #reopen} the probes. An isolated run needs their sources. */
    Optional<String> name() {
        return library.name().filter(name -> isolation == Isolation.NONE);
    }

    boolean reopen(String name) {
        boolean found = library.reopen(name);
        shared.add(library.folders());
        return found;
    }

    LoadedProbes open(ProbeSources scenario) throws IOException {
        library.check(scenario);
        if (isolation == Isolation.NONE) {
            return new LoadedProbes(capabilities, shared, Optional.empty());
        }
        Path folder = library.folderOf(scenario);
        boolean reloads = isolation == Isolation.CONTAINER;
        ProbeLoader loader = new ProbeLoader(reloads ? new KitOnly() : adapterClass.getClassLoader());
        loader.add(List.of(folder));
        if (reloads) {
            loader.add(List.copyOf(ClassPath.of(List.of(adapterClass))));
        }
        return new LoadedProbes(
                reloads ? Capabilities.of(adapterIn(loader)) : capabilities, loader, Optional.of(folder));
    }

    /** The thread of an abandoned run may go on for ever, so it keeps its loader and later runs get another. */
    void replaceSharedLoader() {
        shared = new ProbeLoader(shared.getParent());
        shared.add(library.folders());
    }

    @Override
    public void close() throws IOException {
        try (library) {
            shared.close();
        }
    }

    private ContainerAdapter adapterIn(ClassLoader loader) {
        try {
            Constructor<?> constructor =
                    loader.loadClass(adapterClass.getName()).getDeclaredConstructor();
            constructor.setAccessible(true);
            return (ContainerAdapter) constructor.newInstance();
        } catch (InvocationTargetException e) {
            throw Failures.rethrow(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw new AdapterFault("Isolation.CONTAINER needs " + adapterClass.getName()
                    + " to be on the class path, with a constructor without parameters");
        }
    }

    /** Gives the JDK and the types through which the kit talks to an adapter, and nothing of the container. */
    private static final class KitOnly extends ClassLoader {

        KitOnly() {
            super(getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith(Container.class.getPackageName() + ".")
                    || name.startsWith(Hook.class.getPackageName() + ".")) {
                return Container.class.getClassLoader().loadClass(name);
            }
            throw new ClassNotFoundException(name);
        }
    }
}
