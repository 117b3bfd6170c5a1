package dev.beantck.app;

import static dev.beantck.app.LifecyclePitfalls.ALL;
import static dev.beantck.app.LifecyclePitfalls.NO_HIDDEN_PROCESSOR_TYPE;
import static dev.beantck.app.LifecyclePitfalls.NO_IGNORED_ORDER;
import static dev.beantck.app.LifecyclePitfalls.NO_INSTANCE_BEAN_METHOD;
import static dev.beantck.app.LifecyclePitfalls.NO_MISSED_INJECTION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** {@link UpgradeTest} has the javax rule firing, since that depends on the Spring. */
class LifecyclePitfallsTest {

    @Test
    void ignoredOrderFires() {
        fires(NO_IGNORED_ORDER, PitfallSamples.AnnotatedProcessor.class, "registration/order-annotation-ignored");
        fires(NO_IGNORED_ORDER, PitfallSamples.AnnotatedMethod.class, "registration/order-annotation-ignored");
        fires(NO_IGNORED_ORDER, PitfallSamples.AnnotatedRewriter.class, "factory-processors/order-annotation-ignored");
    }

    @Test
    void ignoredOrderIsQuietWhereSpringSortsByIt() {
        quiet(
                PitfallSamples.AnnotatedMerged.class,
                PitfallSamples.AnnotatedRegistry.class,
                PitfallSamples.AnnotatedListener.class,
                PitfallSamples.Sorted.class);
    }

    @Test
    void instanceBeanMethodFires() {
        fires(
                NO_INSTANCE_BEAN_METHOD,
                PitfallSamples.InstanceProcessor.class,
                "registration/static-bean-method-spares-configuration");
        fires(
                NO_INSTANCE_BEAN_METHOD,
                PitfallSamples.InstanceRewriter.class,
                "factory-processors/instance-bean-method-disables-annotations");
    }

    @Test
    void hiddenTypeFires() {
        fires(
                NO_HIDDEN_PROCESSOR_TYPE,
                PitfallSamples.HiddenProcessor.class,
                "registration/declared-type-must-reveal-processor");
        fires(NO_HIDDEN_PROCESSOR_TYPE, PitfallSamples.HiddenOrdered.class, "registration/declared-type-decides-tier");
        fires(NO_HIDDEN_PROCESSOR_TYPE, PitfallSamples.HiddenPriority.class, "registration/declared-type-decides-tier");
        fires(
                NO_HIDDEN_PROCESSOR_TYPE,
                PitfallSamples.HiddenInLibrary.class,
                "registration/declared-type-decides-tier");
    }

    @Test
    void instanceBeanMethodAndHiddenTypeAreQuietOnCorrectMethods() {
        quiet(PitfallSamples.CorrectMethods.class);
    }

    @Test
    void missedInjectionFires() {
        fires(NO_MISSED_INJECTION, PitfallSamples.InjectedRewriter.class, "registration/no-autowiring-into-processors");
        fires(NO_MISSED_INJECTION, PitfallSamples.InjectedUrgent.class, "registration/no-autowiring-into-processors");
    }

    @Test
    void missedInjectionIsQuietWhereSpringDoesInject() {
        quiet(PitfallSamples.InjectedSorted.class, PitfallSamples.InjectedPlain.class);

        try (var context = new AnnotationConfigApplicationContext(
                PitfallSamples.InjectedSorted.class,
                PitfallSamples.InjectedPlain.class,
                PitfallSamples.InjectedRewriter.class)) {
            assertThat(context.getBean(PitfallSamples.InjectedSorted.class).context)
                    .isSameAs(context);
            assertThat(context.getBean(PitfallSamples.InjectedPlain.class).context)
                    .isSameAs(context);
            assertThat(context.getBean(PitfallSamples.InjectedRewriter.class).context)
                    .isNull();
        }
    }

    @Test
    void javaxIsQuietWhereJakartaIsPresent() {
        quiet(PitfallSamples.BothAnnotations.class);
    }

    @Test
    void aMisspeltPackageDoesNotPass() {
        assertThatThrownBy(() -> ALL.check(new ClassFileImporter().importPackages("no.such.code")))
                .hasMessageContaining("failed to check any classes");
    }

    private static void fires(ArchRule rule, Class<?> sample, String catalogueRule) {
        assertThat(Path.of("../../fixtures/rules", catalogueRule + ".yaml")).exists();
        JavaClasses classes = new ClassFileImporter().importClasses(sample);
        for (ArchRule checked : List.of(rule, ALL)) {
            assertThat(checked.evaluate(classes).getFailureReport().getDetails())
                    .singleElement()
                    .asString()
                    .contains(sample.getName(), "[beantck rule " + catalogueRule + "]", "(PitfallSamples.java:");
        }
    }

    private static void quiet(Class<?>... samples) {
        ALL.check(new ClassFileImporter().importClasses(samples));
    }
}
