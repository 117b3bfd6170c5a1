package dev.beantck.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.beantck.fixtures.internal.model.Rule;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallsTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
        reference,          ''
        fixtures,           org.snakeyaml
        core,               dev.beantck.fixtures com.github.difflib com.palantir.javapoet org.snakeyaml
        junit,              dev.beantck.fixtures dev.beantck.core org.junit org.opentest4j org.approvaltests
        adapters.reference, dev.beantck.fixtures dev.beantck.core dev.beantck.reference
        adapters.spring,    dev.beantck.fixtures dev.beantck.core org.springframework org.objectweb.asm dev.beantck.internal.asm
        app,                org.springframework org.junit org.opentest4j org.approvaltests com.tngtech.archunit com.github.difflib
        """)
    void aModuleUsesOnlyTheJdkAndThese(String module, String allowed) {
        String own = "dev.beantck." + module;
        String[] packages = Stream.of(
                        (own + " java javax org.jspecify " + allowed).strip().split(" "))
                .map(name -> name + "..")
                .toArray(String[]::new);

        classes()
                .that()
                .resideInAPackage(own + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(Kit.CLASSES);
    }

    @Test
    void theCommandLineLinksAgainstNoContainer() {
        noClasses()
                .that()
                .resideInAPackage("dev.beantck.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "dev.beantck.reference..", "org.junit..")
                .because("a target brings its own container, in a JVM of its own")
                .check(Kit.CLASSES);
    }

    @Test
    void theReferenceContainerPlugsInLikeAnyOther() {
        noClasses()
                .that()
                .resideInAPackage("dev.beantck.adapters.reference..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.beantck.core.internal..",
                        "dev.beantck.fixtures.internal..",
                        "dev.beantck.reference.internal..")
                .check(Kit.CLASSES);
    }

    @Test
    void whatRunsAScenarioCannotKnowItsRule() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.beantck.adapters..",
                        "dev.beantck.core.internal.runner..",
                        "dev.beantck.core.internal.run..",
                        "dev.beantck.core.internal.probe..",
                        "dev.beantck.core.internal.recording..",
                        "dev.beantck.core.internal.source..",
                        "dev.beantck.core.internal.dialect..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Rule.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("dev.beantck.fixtures.internal.catalogue..")
                .because("no result may depend on a rule's id or its approved trace")
                .check(Kit.CLASSES);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"run, runner", "probe, runner run", "recording, runner run probe"})
    void aPartOfARunDoesNotKnowThoseAboveIt(String part, String above) {
        String core = "dev.beantck.core.internal.";
        noClasses()
                .that()
                .resideInAPackage(core + part)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of(above.split(" ")).map(core::concat).toArray(String[]::new))
                .check(Kit.CLASSES);
    }

    @Test
    void thereAreNoMutableStaticFields() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(Kit.CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(Kit.CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allMatch(home -> home.isAnnotatedWith(NullMarked.class));
    }
}
