package dev.beantck.adapters.spring.internal.fork;

import dev.beantck.fixtures.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Sees how the lines of a mapping are used, and finds the wrong ones. Without it a slip of the pen would only make rules
 * unsupported.
 */
final class MappingCheck {
    /** The adapter does not call these, but traces name them for their warnings. */
    private static final Set<String> LOGGERS = Set.of(
            "ApplicationListenerDetector",
            "BeanPostProcessorChecker",
            "CommonAnnotationBeanPostProcessor",
            "ConfigurationClassEnhancer",
            "ConfigurationClassPostProcessor",
            "DisposableBeanAdapter");

    private final Set<String> asked = new HashSet<>();
    private final Map<Rename, Set<String>> covered = new HashMap<>();
    private final Map<Rename, String> firstTarget = new HashMap<>();
    private final Set<Rename> found = new HashSet<>();

    synchronized void asked(String springName) {
        asked.add(springName);
    }

    synchronized void applied(Rename line, String springType, String target, boolean exists) {
        if (line.covers(springType)) {
            covered.computeIfAbsent(line, none -> new TreeSet<>()).add(springType);
        }
        firstTarget.putIfAbsent(line, target);
        if (exists) {
            found.add(line);
        }
    }

    /** Call it once the adapter has asked for every name that it uses. */
    synchronized List<String> problemsOf(List<Rename> lines) {
        List<String> problems = new ArrayList<>();
        Set<String> leftSides = new HashSet<>();
        for (Rename line : lines) {
            (leftSides.add(line.leftSide()) ? problemOf(line) : Optional.of("an earlier line maps that too"))
                    .ifPresent(problem -> problems.add("'" + line.text() + "': " + problem));
        }
        return problems;
    }

    static boolean isOfException(Rename line) {
        return line.isOfClass() && line.from().endsWith("Exception");
    }

    private Optional<String> problemOf(Rename line) {
        if (!firstTarget.containsKey(line)) {
            return isOfException(line) || (line.isOfClass() && LOGGERS.contains(Rename.simpleName(line.from())))
                    ? Optional.empty()
                    : Optional.of("the adapter does not use " + line.leftSide() + ". Remove the line, or correct it"
                            + Spelling.suggestion(line.leftSide(), namesLike(line)));
        }
        if (!found.contains(line)) {
            return Optional.of("the class path has no " + firstTarget.get(line));
        }
        Set<String> types = covered.getOrDefault(line, Set.of());
        return line.isOfClass() && types.size() > 1
                ? Optional.of("write which one you mean, " + String.join(" or ", types))
                : Optional.empty();
    }

    private List<String> namesLike(Rename line) {
        return asked.stream()
                .filter(name -> name.startsWith(Mapping.SPRING) && name.contains("#") == line.isOfMethod())
                .map(name -> line.isOfPackage()
                        ? name.substring(0, name.lastIndexOf('.'))
                        : line.from().contains(".") ? name : Rename.simpleName(name))
                .toList();
    }
}
