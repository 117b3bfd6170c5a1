package dev.beantck.core.internal.compile;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.core.internal.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import javax.annotation.processing.Processor;

/**
 * All the probe classes compiled so far for one dialect. A class that does not compile spoils only its scenarios.
 *
 * <p>With annotation processors each scenario is compiled by itself and not kept for later runs of the kit: a processor may write one index of
 * all that it sees, and it is part of the container under test.
 */
public final class ProbeLibrary implements AutoCloseable {

    private final ProbeCache cache;
    private final Optional<Supplier<? extends Iterable<? extends Processor>>> processors;
    private final List<Path> folders = new ArrayList<>();
    private final Map<String, Path> folderByClass = new HashMap<>();
    private final Map<ProbeSources, Path> processedFolders = new WeakHashMap<>();
    private final Map<String, String> errors = new HashMap<>();

    public ProbeLibrary(ProbeCache cache, Optional<Supplier<? extends Iterable<? extends Processor>>> processors) {
        this.cache = cache;
        this.processors = processors;
    }

    public void add(List<ProbeSources> scenarios) {
        if (processors.isEmpty()) {
            for (var missing = missing(scenarios); !missing.isEmpty(); missing = missing(scenarios)) {
                compile(missing);
            }
        }
    }

    public List<Path> folders() {
        return List.copyOf(folders);
    }

    /** The name by which a later run can {@link #reopen} all classes so far, if one lasting batch holds them. */
    public Optional<String> name() {
        return folders.size() == 1 && errors.isEmpty() ? cache.nameOf(folders.get(0)) : Optional.empty();
    }

    /** Tells whether the batch was still there. */
    public boolean reopen(String name) {
        Optional<Path> folder = cache.reopen(name);
        folder.ifPresent(folders::add);
        return folder.isPresent();
    }

    /** Throws if the scenario's probes cannot be used. */
    public void check(ProbeSources scenario) {
        errorOf(scenario).ifPresent(error -> {
            throw new AdapterFault("a probe does not compile: " + error);
        });
    }

    /** A new folder with the scenario's classes and nothing else. */
    public Path folderOf(ProbeSources scenario) throws IOException {
        Path folder = cache.newDraft();
        if (processors.isPresent()) {
            Path processed = processedFolders.get(scenario);
            if (processed == null) {
                processed = cache.build(scenario.files(), processors.get().get());
                processedFolders.put(scenario, processed);
            }
            Folders.copy(processed, folder);
            return folder;
        }
        for (SourceFile source : scenario.files()) {
            String name = source.className().replace('.', '/') + ".class";
            Path copy = folder.resolve(name);
            Files.createDirectories(copy.getParent());
            Files.copy(
                    Objects.requireNonNull(folderByClass.get(source.className()))
                            .resolve(name),
                    copy);
        }
        return folder;
    }

    @Override
    public void close() throws IOException {
        cache.close();
    }

    private Optional<String> errorOf(ProbeSources scenario) {
        return scenario.files().stream()
                .map(file -> errors.get(file.className()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Map<String, SourceFile> missing(List<ProbeSources> scenarios) {
        Map<String, SourceFile> missing = new LinkedHashMap<>();
        for (ProbeSources scenario : scenarios) {
            if (errorOf(scenario).isEmpty()) {
                for (SourceFile file : scenario.files()) {
                    if (!folderByClass.containsKey(file.className())) {
                        addWithWhatItNames(file, scenario, missing);
                    }
                }
            }
        }
        return missing;
    }

    /** To compile a few classes again is quicker than to let the compiler search all earlier batches. */
    private static void addWithWhatItNames(SourceFile file, ProbeSources scenario, Map<String, SourceFile> batch) {
        if (batch.putIfAbsent(file.className(), file) == null) {
            for (SourceFile other : scenario.files()) {
                if (file.text().contains(other.simpleName())) {
                    addWithWhatItNames(other, scenario, batch);
                }
            }
        }
    }

    private void compile(Map<String, SourceFile> sources) {
        try {
            ProbeCache.Compilation batch = cache.compile(sources.values());
            errors.putAll(batch.errors());
            batch.classes().ifPresent(folder -> {
                folders.add(folder);
                sources.keySet().forEach(name -> folderByClass.put(name, folder));
            });
        } catch (IOException | AdapterFault e) {
            sources.keySet().stream()
                    .filter(name -> !folderByClass.containsKey(name))
                    .forEach(name -> errors.put(name, String.valueOf(e.getMessage())));
        }
    }
}
