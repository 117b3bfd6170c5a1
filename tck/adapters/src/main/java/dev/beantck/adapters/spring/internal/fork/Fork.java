package dev.beantck.adapters.spring.internal.fork;

import dev.beantck.adapters.spring.internal.AvailableTypes;
import dev.beantck.adapters.spring.internal.SpringFeatures;
import dev.beantck.adapters.spring.internal.SpringNames;
import dev.beantck.adapters.spring.internal.WarningHandler;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.fixtures.Feature;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A fork of Spring, with a copy of the Spring adapter that calls it by its own names. */
public final class Fork {
    /** By name, because the original does not link without Spring. */
    private static final String SPRING_ADAPTER = "dev.beantck.adapters.spring.SpringAdapter";

    private static final int PROBLEMS_SHOWN = 10;

    private final ForkLoader loader;
    private final Set<Feature> features;
    private final ContainerAdapter adapter;

    public Fork(List<String> lines, ClassLoader home) {
        List<Rename> renames = lines.stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(Rename::parse)
                .toList();
        ForkClasses classes = new ForkClasses(home);
        MappingCheck check = new MappingCheck();
        Absences absences = new Absences();
        Mapping mapping = new Mapping(renames, classes, check);
        mapping.packages().forEach(WarningHandler::tap);

        loader = new ForkLoader(home, mapping, new ForkRemapper(mapping, classes, absences).of(SPRING_ADAPTER));
        features = SpringFeatures.of(new AvailableTypes(loader));
        features.removeIf(absences::ruleOut);
        if (absences.includeAnException() || renames.stream().anyMatch(Fork::renamesException)) {
            features.remove(Feature.SPRING_DETAILS);
        }
        new SpringNames(loader).dialect(); // Asks for the last of the names.
        refuse(check.problemsOf(renames));
        refuse(absences.problems());
        adapter = adapterIn(loader);
    }

    public Dialect dialect() {
        return new SpringNames(loader).dialect();
    }

    public Set<Feature> features() {
        return EnumSet.copyOf(features);
    }

    public ContainerAdapter adapter() {
        return adapter;
    }

    /** Approved traces have the simple names of Spring's exceptions. */
    private static boolean renamesException(Rename line) {
        return MappingCheck.isOfException(line)
                && !Rename.simpleName(line.from()).equals(Rename.simpleName(line.to()));
    }

    private static void refuse(List<String> problems) {
        if (!problems.isEmpty()) {
            String more =
                    problems.size() > PROBLEMS_SHOWN ? "\n  and " + (problems.size() - PROBLEMS_SHOWN) + " more" : "";
            throw new AdapterFault(problems.stream()
                    .limit(PROBLEMS_SHOWN)
                    .collect(Collectors.joining("\n  ", "the mapping does not fit the fork:\n  ", more)));
        }
    }

    private static ContainerAdapter adapterIn(ClassLoader loader) {
        try {
            return loader.loadClass(ForkRemapper.nameOfCopy(SPRING_ADAPTER))
                    .asSubclass(ContainerAdapter.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot make the translated " + SPRING_ADAPTER, e);
        }
    }
}
