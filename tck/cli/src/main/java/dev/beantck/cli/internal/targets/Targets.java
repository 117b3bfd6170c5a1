package dev.beantck.cli.internal.targets;

import dev.beantck.cli.internal.cache.Cache;
import dev.beantck.fixtures.internal.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes targets ready to run, fetching what they need. Threads may share it. */
public final class Targets implements AutoCloseable {
    private static final String ADAPTERS = "dev.beantck.adapters.";
    private static final String SPRING_ADAPTER = ADAPTERS + "spring.SpringAdapter";
    private static final String CONTEXT = "org.springframework:spring-context";

    private final List<Path> ownClassPath;
    private final Libraries libraries;

    public Targets(List<Path> ownClassPath, MavenSettings settings, Cache cache) {
        this.ownClassPath = ownClassPath;
        this.libraries = new Libraries(settings, cache);
    }

    /** Throws an {@link InputException} that names the target if it cannot be had. */
    public Target resolve(TargetName name) {
        return switch (name.kind()) {
            case REFERENCE -> reference(name);
            case ADAPTER -> new Target(name, name.argument(), ownClassPath, Optional.empty(), List.of());
            case SPRING -> name.isStockSpring() ? spring(name, SPRING_ADAPTER) : ownSpring(name);
            case SPRING_AOT -> spring(name, ADAPTERS + "spring.SpringAotAdapter");
            case BOOT -> boot(name);
        };
    }

    /** The releases of Spring that can be asked for, oldest first. */
    public List<Release> springReleases() {
        return libraries.versionsOf(CONTEXT).stream()
                .flatMap(version -> Release.parse(version).stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public void close() {
        libraries.close();
    }

    private Target reference(TargetName name) {
        List<String> warnings = new ArrayList<>();
        List<Path> classPath = withOptional(name, List.of(), List.of(OptionalLibrary.JAVAX_ANNOTATIONS), warnings);
        return new Target(name, ADAPTERS + "reference.ReferenceAdapter", classPath, Optional.empty(), warnings);
    }

    private Target spring(TargetName name, String adapter) {
        Release release = name.release().orElseThrow();
        return onSpring(name, adapter, release, List.of(CONTEXT + ":" + release.springVersion()));
    }

    private Target boot(TargetName name) {
        String boot =
                "org.springframework.boot:spring-boot-test:" + name.release().orElseThrow();
        Release spring = Jars.springByName(fetch(name, List.of(boot)))
                .orElseThrow(() -> new InputException(name + " does not depend on Spring"));
        List<String> required = List.of(boot, "org.springframework:spring-test:" + spring.springVersion());
        return onSpring(name, ADAPTERS + "spring.BootAdapter", spring, required);
    }

    private Target onSpring(TargetName name, String adapter, Release spring, List<String> required) {
        List<String> warnings = new ArrayList<>();
        List<Path> classPath = withOptional(name, required, OptionalLibrary.of(spring), warnings);
        return new Target(name, adapter, classPath, Optional.of(spring), warnings);
    }

    private Target ownSpring(TargetName name) {
        if (!Jars.have(ownClassPath, "org.springframework.context.ApplicationContext")) {
            throw new InputException("spring: there is no spring-context on the --classpath");
        }
        Optional<Release> release = Jars.springIn(ownClassPath);
        List<Path> classPath = new ArrayList<>(ownClassPath);
        List<String> warnings = new ArrayList<>();
        if (release.isEmpty()) {
            warnings.add("no jar on the class path tells Spring's version, so no optional library was added");
        } else {
            List<OptionalLibrary> lacking = OptionalLibrary.of(release.get()).stream()
                    .filter(library -> !Jars.have(ownClassPath, library.marker()))
                    .toList();
            // Stock Spring must not fill in for what a fork lacks.
            withOptional(name, List.of(), lacking, warnings).stream()
                    .filter(jar -> !String.valueOf(jar.getFileName()).matches("spring-(?!web-).*"))
                    .forEach(classPath::add);
        }
        return new Target(name, SPRING_ADAPTER, classPath, release, warnings);
    }

    private List<Path> withOptional(
            TargetName name, List<String> required, List<OptionalLibrary> optional, List<String> warnings) {
        List<String> wanted = new ArrayList<>(required);
        optional.forEach(library -> wanted.add(library.coordinates()));
        try {
            return libraries.resolve(wanted);
        } catch (InputException someAreMissing) {
            fetch(name, required);
        }
        for (OptionalLibrary library : optional) {
            try {
                libraries.resolve(List.of(library.coordinates()));
            } catch (InputException e) {
                wanted.remove(library.coordinates());
                warnings.add("rules that need " + library.coordinates() + " cannot run: " + e.getMessage());
            }
        }
        return fetch(name, wanted);
    }

    private List<Path> fetch(TargetName name, List<String> coordinates) {
        try {
            return libraries.resolve(coordinates);
        } catch (InputException e) {
            throw new InputException("cannot fetch " + name + ": " + e.getMessage());
        }
    }
}
