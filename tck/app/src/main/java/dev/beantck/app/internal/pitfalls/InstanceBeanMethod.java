package dev.beantck.app.internal.pitfalls;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchRule;

/** A processor that can be made only after its configuration class, which then misses the processors. */
public final class InstanceBeanMethod {

    public static final ArchRule RULE = Pitfalls.rule(
            "declare processors in static @Bean methods",
            type -> Pitfalls.beanMethods(type)
                    .filter(method -> Pitfalls.isProcessor(method.getRawReturnType()))
                    .filter(method -> !method.getModifiers().contains(JavaModifier.STATIC))
                    .map(InstanceBeanMethod::violation));

    private InstanceBeanMethod() {}

    private static String violation(JavaMethod method) {
        return Pitfalls.isFactoryProcessor(method.getRawReturnType())
                ? Pitfalls.violation(
                        method,
                        "returns a factory processor, so @Autowired and @PostConstruct stop working in its class: make it static",
                        "factory-processors/instance-bean-method-disables-annotations")
                : Pitfalls.violation(
                        method,
                        "returns a bean processor, so its class is created early and misses processors: make it static",
                        "registration/static-bean-method-spares-configuration");
    }
}
