package dev.beantck.app.internal.pitfalls;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.base.HasDescription;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.domain.properties.HasSourceCodeLocation;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;

/** What the pitfall rules have in common. */
final class Pitfalls {

    private Pitfalls() {}

    /** A rule over all classes, so that it passes where there is no processor but fails where there is no class. */
    static ArchRule rule(String description, Function<JavaClass, Stream<String>> violations) {
        return classes().should(new ArchCondition<JavaClass>(description) {
            @Override
            public void check(JavaClass type, ConditionEvents events) {
                violations.apply(type).forEach(message -> events.add(SimpleConditionEvent.violated(type, message)));
            }
        });
    }

    static <T extends HasDescription & HasSourceCodeLocation> String violation(
            T place, String problem, String catalogueRule) {
        return "%s %s [beantck rule %s] in %s"
                .formatted(place.getDescription(), problem, catalogueRule, place.getSourceCodeLocation());
    }

    static boolean isBeanProcessor(JavaClass type) {
        return type.isAssignableTo(BeanPostProcessor.class);
    }

    static boolean isFactoryProcessor(JavaClass type) {
        return type.isAssignableTo(BeanFactoryPostProcessor.class);
    }

    static boolean isProcessor(JavaClass type) {
        return isBeanProcessor(type) || isFactoryProcessor(type);
    }

    static boolean isConcrete(JavaClass type) {
        return !type.isInterface() && !type.getModifiers().contains(JavaModifier.ABSTRACT);
    }

    static boolean has(CanBeAnnotated element, String annotation) {
        return element.isAnnotatedWith(annotation) || element.isMetaAnnotatedWith(annotation);
    }

    static Stream<JavaMethod> beanMethods(JavaClass type) {
        return type.getMethods().stream()
                .filter(method -> has(method, Bean.class.getName())
                        && !method.getModifiers().contains(JavaModifier.BRIDGE));
    }
}
