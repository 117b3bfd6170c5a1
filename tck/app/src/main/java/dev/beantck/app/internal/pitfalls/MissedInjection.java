package dev.beantck.app.internal.pitfalls;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.PriorityOrdered;
import org.springframework.stereotype.Component;

/** Injection annotations in a processor that is made before the processors that read them are active. */
public final class MissedInjection {

    public static final ArchRule RULE =
            Pitfalls.rule("not ask for injection in a processor that never gets it", MissedInjection::violations);

    private static final List<String> INJECTION = List.of(
            "org.springframework.beans.factory.annotation.Autowired",
            "org.springframework.beans.factory.annotation.Value",
            "jakarta.inject.Inject",
            "jakarta.annotation.Resource",
            "javax.inject.Inject",
            "javax.annotation.Resource");

    private MissedInjection() {}

    private static Stream<String> violations(JavaClass type) {
        if (!Pitfalls.isConcrete(type) || !isMadeTooEarly(type)) {
            return Stream.empty();
        }
        return injectable(type)
                .filter(member -> INJECTION.stream().anyMatch(annotation -> Pitfalls.has(member, annotation)))
                .map(member -> Pitfalls.violation(
                        member,
                        "is never injected in the processor " + type.getName()
                                + ": implement EnvironmentAware or BeanFactoryAware, or pass the value from a static @Bean method",
                        "registration/no-autowiring-into-processors"));
    }

    /** Spring's documentation rules out all processors, but bean processors of the later tiers are injected. */
    private static boolean isMadeTooEarly(JavaClass type) {
        return Pitfalls.isFactoryProcessor(type)
                || (Pitfalls.isBeanProcessor(type) && type.isAssignableTo(PriorityOrdered.class));
    }

    /** A constructor counts only in a component: elsewhere a {@code @Bean} method calls it. */
    private static Stream<JavaMember> injectable(JavaClass type) {
        Stream<JavaMember> members = Stream.concat(type.getAllFields().stream(), type.getAllMethods().stream());
        return Pitfalls.has(type, Component.class.getName())
                ? Stream.concat(members, type.getConstructors().stream())
                : members;
    }
}
