package dev.beantck.app.internal.trace;

import dev.beantck.app.internal.recording.FinalDefinitions;
import dev.beantck.app.internal.recording.Life;
import dev.beantck.app.internal.recording.Recording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.util.ClassUtils;

/** Tells the application's beans from the framework's, by package. */
final class OwnBeans {

    private final Recording recording;
    private final Set<String> packages;
    private final Set<Life> lives = new LinkedHashSet<>();

    /** With no packages named, takes those of the classes that the context was given or found by scanning. */
    OwnBeans(Recording recording, Collection<String> named) {
        this.recording = recording;
        this.packages = named.isEmpty() ? homePackages(recording) : Set.copyOf(named);
        recording.lives().stream()
                .filter(life -> classesOf(life).anyMatch(this::containsClass))
                .forEach(lives::add);
    }

    Stream<Life> lives() {
        return lives.stream();
    }

    boolean contains(Life life) {
        return lives.contains(life);
    }

    boolean containsClassOf(Object object) {
        return containsClass(object.getClass().getName());
    }

    private boolean containsClass(String className) {
        String home = ClassUtils.getPackageName(className);
        return packages.stream().anyMatch(name -> home.equals(name) || home.startsWith(name + "."));
    }

    /** Its own class, the class of its {@code @Bean} method, and the type of its product: a repository, say. */
    private Stream<String> classesOf(Life life) {
        Object instance = life.instance();
        if (instance == null) {
            return Stream.empty();
        }
        List<String> classes = new ArrayList<>(List.of(instance.getClass().getName()));
        if (recording.definitions().get(life.name()) instanceof AnnotatedBeanDefinition annotated) {
            classes.add(annotated.getMetadata().getClassName());
        }
        if (instance instanceof FactoryBean<?> factory && life.wasInitialized() && !life.failed()) {
            Stream.ofNullable(factory.getObjectType()).forEach(type -> classes.add(type.getName()));
        }
        return classes.stream();
    }

    private static Set<String> homePackages(Recording recording) {
        Set<String> packages = new HashSet<>();
        FinalDefinitions definitions = recording.definitions();
        for (int position = 0; position < definitions.names().size(); position++) {
            BeanDefinition definition = definitions.get(definitions.names().get(position));
            String className = definition == null ? null : definition.getBeanClassName();
            if ((definitions.wasGiven(position) || definition instanceof ScannedGenericBeanDefinition)
                    && className != null
                    && !isPlatform(className)) {
                packages.add(ClassUtils.getPackageName(className));
            }
        }
        return packages;
    }

    private static boolean isPlatform(String className) {
        // Spring's sample applications live under its own prefix.
        return Stream.of("org.springframework.", "java.", "javax.", "jakarta.", "jdk.")
                        .anyMatch(className::startsWith)
                && !className.startsWith("org.springframework.samples.");
    }
}
