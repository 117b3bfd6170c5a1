package dev.beantck.app.internal.pitfalls;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;

/** A {@code @Bean} method whose return type says less than Spring needs to know before calling it. */
public final class HiddenType {

    public static final ArchRule RULE = Pitfalls.rule(
            "declare return types that reveal a processor and its order",
            type -> Pitfalls.beanMethods(type)
                    .flatMap(method -> ReturnedTypes.of(method)
                            .filter(Pitfalls::isProcessor)
                            .flatMap(actual -> violation(method, actual).stream())));

    private HiddenType() {}

    private static Optional<String> violation(JavaMethod method, JavaClass actual) {
        Optional<String> undetected = firstHidden(
                        method,
                        actual,
                        Stream.of(
                                BeanPostProcessor.class,
                                BeanFactoryPostProcessor.class,
                                BeanDefinitionRegistryPostProcessor.class))
                .map(problem -> Pitfalls.violation(
                        method,
                        problem + ", so Spring does not use it as one: declare that class",
                        "registration/declared-type-must-reveal-processor"));
        // These are sorted once more, by what they really are.
        if (undetected.isPresent() || actual.isAssignableTo(MergedBeanDefinitionPostProcessor.class)) {
            return undetected;
        }
        return firstHidden(method, actual, Stream.of(PriorityOrdered.class, Ordered.class))
                .map(problem -> Pitfalls.violation(
                        method,
                        problem + ", so it runs in a later tier: declare that class",
                        "registration/declared-type-decides-tier"));
    }

    private static Optional<String> firstHidden(JavaMethod method, JavaClass actual, Stream<Class<?>> roles) {
        JavaClass declared = method.getRawReturnType();
        return roles.filter(role -> actual.isAssignableTo(role) && !declared.isAssignableTo(role))
                .findFirst()
                .map(role -> "declares %s, which hides that %s implements %s"
                        .formatted(declared.getSimpleName(), actual.getName(), role.getSimpleName()));
    }
}
