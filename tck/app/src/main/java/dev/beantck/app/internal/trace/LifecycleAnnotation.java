package dev.beantck.app.internal.trace;

import static java.util.stream.Collectors.joining;

import dev.beantck.app.internal.recording.Life;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.StringUtils;

/** Annotated lifecycle methods. Spring notes on a bean's definition those that it calls; any others it ignores. */
enum LifecycleAnnotation {
    POST_CONSTRUCT("PostConstruct"),
    PRE_DESTROY("PreDestroy");

    private final String annotation;

    LifecycleAnnotation(String annotation) {
        this.annotation = annotation;
    }

    /** Such as {@code ": @PostConstruct load, warm"}, sorted because reflection orders them; empty if none is called. */
    String suffix(Life life) {
        String methods = called(life).sorted().collect(joining(", "));
        return methods.isEmpty() ? "" : ": @" + annotation + " " + methods;
    }

    boolean areDeclaredBy(Life life) {
        return ClassMembers.methods(life).anyMatch(method -> ClassMembers.has(method, "annotation." + annotation));
    }

    /** Such as {@code "@javax.annotation.PostConstruct load"}. */
    Stream<String> ignored(Life life) {
        return ClassMembers.methods(life)
                .flatMap(method -> ClassMembers.find(method, "annotation." + annotation).stream()
                        .filter(found -> called(life).noneMatch(method.getName()::equals))
                        .map(found -> "@" + found + " " + method.getName()));
    }

    private Stream<String> called(Life life) {
        RootBeanDefinition definition = life.definition();
        if (definition == null) {
            return Stream.empty();
        }
        Set<String> methods = this == POST_CONSTRUCT
                ? definition.getExternallyManagedInitMethods()
                : definition.getExternallyManagedDestroyMethods();
        return methods.stream().map(StringUtils::unqualify);
    }
}
