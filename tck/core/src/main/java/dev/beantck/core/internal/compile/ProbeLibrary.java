package dev.beantck.core.internal.compile;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.core.internal.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** All the probe classes compiled so far for one dialect. A class that does not compile spoils only its scenarios. */
public final class ProbeLibrary implements AutoCloseable {
    private final ProbeCache cache;
    private final List<Path> folders = new ArrayList<>();
    private final Set<String> compiled = new HashSet<>();
    private final Map<String, String> errors = new HashMap<>();

    public ProbeLibrary(Optional<Path> cacheFolder, Collection<Class<?>> compiledAgainst) {
        this.cache = new ProbeCache(cacheFolder, compiledAgainst);
    }

    public void add(List<ProbeSources> scenarios) {
        for (var missing = missing(scenarios); !missing.isEmpty(); missing = missing(scenarios)) {
            compile(missing);
        }
    }

    public List<Path> folders() {
        return List.copyOf(folders);
    }

    /** Why the scenario's probes cannot be used, if they cannot. */
    public Optional<String> problemOf(ProbeSources scenario) {
        for (SourceFile file : scenario.files()) {
            if (errors.containsKey(file.className())) {
                return Optional.of("a probe does not compile: " + errors.get(file.className()));
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        cache.close();
    }

    private Map<String, SourceFile> missing(List<ProbeSources> scenarios) {
        Map<String, SourceFile> missing = new LinkedHashMap<>();
        for (ProbeSources scenario : scenarios) {
            if (problemOf(scenario).isEmpty()) {
                scenario.files().forEach(file -> missing.put(file.className(), file));
            }
        }
        missing.keySet().removeIf(compiled::contains);
        return missing;
    }

    private void compile(Map<String, SourceFile> sources) {
        try {
            ProbeCache.Batch batch = cache.compile(sources.values(), folders);
            errors.putAll(batch.errors());
            batch.classes().ifPresent(folder -> {
                folders.add(folder);
                compiled.addAll(sources.keySet());
            });
        } catch (IOException | AdapterFault e) {
            sources.keySet().forEach(name -> errors.put(name, String.valueOf(e.getMessage())));
        }
    }
}
