package dev.beantck.app.internal.trace;

import static java.util.stream.Collectors.toSet;

import dev.beantck.app.internal.recording.FinalDefinitions;
import dev.beantck.app.internal.recording.Life;
import dev.beantck.app.internal.recording.Recording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Orders bean names as their definitions would stand had scanning met the class files sorted by path. The real order
 * depends on the file system and the class path.
 */
final class DefinitionOrder implements Comparator<String> {

    private static final String PROPERTIES = "org.springframework.boot.context.properties.ConfigurationProperties";

    private enum Group {
        BEFORE_SCANNING,
        SCANNED,
        DECLARED_BY_SCANNED,
        FOUND_BY_LIBRARY,
        AFTER_SCANNING
    }

    private record Place(Group group, String origin, int position) {}

    private static final Place NOWHERE = new Place(Group.AFTER_SCANNING, "", Integer.MAX_VALUE);
    private static final Comparator<Place> BY_PLACE =
            Comparator.comparing(Place::group).thenComparing(Place::origin).thenComparingInt(Place::position);

    private final Map<String, Place> places = new HashMap<>();
    private final Set<String> scannedClasses = new HashSet<>();
    private final Map<String, String> importers = new HashMap<>();

    DefinitionOrder(Recording recording, OwnBeans own) {
        FinalDefinitions definitions = recording.definitions();
        definitions.names().forEach(name -> noteScansAndImports(definitions.get(name)));
        Set<String> foundByLibrary = own.lives()
                .filter(life -> isFoundByLibrary(life, own))
                .map(Life::name)
                .collect(toSet());
        Group fixed = Group.BEFORE_SCANNING;
        for (String name : definitions.names()) {
            int position = places.size();
            BeanDefinition scopedTarget = definitions.get(ScopedProxyUtils.getTargetBeanName(name));
            BeanDefinition definition = scopedTarget != null ? scopedTarget : definitions.get(name);
            Optional<String> owner = definition instanceof AnnotatedBeanDefinition annotated
                    ? scannedOwner(annotated.getMetadata().getClassName())
                    : Optional.empty();
            if (owner.isPresent()) {
                Group group =
                        definition instanceof ScannedGenericBeanDefinition ? Group.SCANNED : Group.DECLARED_BY_SCANNED;
                places.put(name, new Place(group, path(owner.get()), position));
                fixed = Group.AFTER_SCANNING;
            } else if (!definitions.wasGiven(position) && !isBeanMethod(definition) && foundByLibrary.contains(name)) {
                places.put(name, new Place(Group.FOUND_BY_LIBRARY, name, position));
                fixed = Group.AFTER_SCANNING;
            } else {
                places.put(name, new Place(fixed, "", position));
            }
        }
    }

    @Override
    public int compare(String one, String other) {
        return BY_PLACE.compare(placeOf(one), placeOf(other));
    }

    /** The scanned file that decided this definition's position; empty if code did. */
    Optional<String> origin(String name) {
        return Optional.of(placeOf(name).origin()).filter(origin -> !origin.isEmpty());
    }

    int realPosition(String name) {
        return placeOf(name).position();
    }

    private Place placeOf(String name) {
        return places.getOrDefault(name, NOWHERE);
    }

    private void noteScansAndImports(@Nullable BeanDefinition definition) {
        if (definition instanceof AnnotatedBeanDefinition annotated && !isBeanMethod(definition)) {
            AnnotationMetadata type = annotated.getMetadata();
            if (definition instanceof ScannedGenericBeanDefinition) {
                scannedClasses.add(type.getClassName());
            }
            type.getAnnotations().stream(Import.class)
                    .flatMap(annotation -> Arrays.stream(annotation.getStringArray("value")))
                    .forEach(imported -> importers.merge(
                            imported, type.getClassName(), (a, b) -> path(a).compareTo(path(b)) <= 0 ? a : b));
        }
    }

    private static boolean isBeanMethod(@Nullable BeanDefinition definition) {
        return definition instanceof AnnotatedBeanDefinition annotated && annotated.getFactoryMethodMetadata() != null;
    }

    private Optional<String> scannedOwner(String className) {
        Set<String> seen = new HashSet<>();
        for (String name = className; name != null && seen.add(name); name = importers.get(name)) {
            if (scannedClasses.contains(name)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    /** Repositories, HTTP clients and property classes come from scans that leave no mark on the definition. */
    private static boolean isFoundByLibrary(Life life, OwnBeans own) {
        Object bean = life.instance();
        return bean != null
                && (bean instanceof FactoryBean<?>
                        ? !own.containsClassOf(bean)
                        : MergedAnnotations.from(bean.getClass()).isPresent(PROPERTIES));
    }

    private static String path(String className) {
        return className.replace('.', '/') + ".class";
    }
}
