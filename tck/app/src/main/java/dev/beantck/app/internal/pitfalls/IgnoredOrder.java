package dev.beantck.app.internal.pitfalls;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** {@code @Order} on a processor, or on its {@code @Bean} method, where it has no effect. */
public final class IgnoredOrder {

    public static final ArchRule RULE = Pitfalls.rule(
            "not put @Order on a processor that ignores it", type -> Stream.concat(onClass(type), onBeanMethods(type)));

    private static final String ORDER = Order.class.getName();

    /** A processor that is also one of these may carry the annotation for that role. */
    private static final List<String> SORTED_ROLES = List.of(
            "org.springframework.context.ApplicationListener",
            "org.springframework.context.ApplicationContextInitializer",
            "org.springframework.boot.ApplicationRunner",
            "org.springframework.boot.CommandLineRunner",
            "jakarta.servlet.Filter");

    private IgnoredOrder() {}

    private static Stream<String> onClass(JavaClass type) {
        boolean ignored = Pitfalls.isProcessor(type)
                && Pitfalls.isConcrete(type)
                && type.getClassHierarchy().stream().anyMatch(level -> Pitfalls.has(level, ORDER))
                && (type.isAssignableTo(Ordered.class) || !(isSortedByAnnotation(type) || hasSortedRole(type)));
        return ignored ? Stream.of(Pitfalls.violation(type, problem(type), catalogueRule(type))) : Stream.empty();
    }

    private static Stream<String> onBeanMethods(JavaClass type) {
        return Pitfalls.beanMethods(type)
                .filter(method -> Pitfalls.has(method, ORDER))
                .filter(method ->
                        Pitfalls.isProcessor(method.getRawReturnType()) && !hasSortedRole(method.getRawReturnType()))
                .map(method -> Pitfalls.violation(
                        method, problem(method.getRawReturnType()), catalogueRule(method.getRawReturnType())));
    }

    /** Spring's documentation says otherwise, but it does sort these two kinds by the annotation on their class. */
    private static boolean isSortedByAnnotation(JavaClass type) {
        return type.isAssignableTo(MergedBeanDefinitionPostProcessor.class)
                || type.isAssignableTo(BeanDefinitionRegistryPostProcessor.class);
    }

    private static boolean hasSortedRole(JavaClass type) {
        return SORTED_ROLES.stream().anyMatch(type::isAssignableTo)
                || Pitfalls.has(type, "org.aspectj.lang.annotation.Aspect");
    }

    private static String problem(JavaClass processor) {
        return processor.isAssignableTo(Ordered.class)
                ? "has @Order, but only getOrder() places this processor: remove the annotation"
                : "has @Order, which does not move this processor: implement Ordered instead";
    }

    private static String catalogueRule(JavaClass processor) {
        return Pitfalls.isBeanProcessor(processor)
                ? "registration/order-annotation-ignored"
                : "factory-processors/order-annotation-ignored";
    }
}
