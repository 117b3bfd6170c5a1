package dev.beantck.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.beantck.architecture.sample.Intruder;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A class of the reference container gets its collaborators through its constructor, never from another class. */
class CollaboratorsTest {

    @Test
    void noClassOfTheReferenceContainerReachesThroughAnother() {
        assertThat(reachings(Kit.CLASSES, "dev.beantck.reference")).isEmpty();
    }

    @Test
    void aFieldAGetterAndARecordComponentAreAllFound() {
        String sample = Intruder.class.getPackageName();

        assertThat(reachings(new ClassFileImporter().importPackages(sample), sample))
                .containsExactlyInAnyOrder(
                        "Intruder uses Hub.shown", "Intruder uses Hub.held", "Intruder uses Service.part");
    }

    private static List<String> reachings(JavaClasses classes, String root) {
        List<JavaClass> inside = classes.stream()
                .filter(type -> type.getPackageName().startsWith(root))
                .toList();
        Set<JavaClass> parts = inside.stream().filter(CollaboratorsTest::isPart).collect(Collectors.toSet());
        assertThat(parts).isNotEmpty();
        return inside.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> !outermost(access.getOriginOwner()).equals(outermost(access.getTargetOwner())))
                .filter(access -> yieldsHeldPart(access, parts))
                .map(access -> access.getOriginOwner().getSimpleName() + " uses "
                        + access.getTargetOwner().getSimpleName() + "." + access.getName())
                .toList();
    }

    /** Enums are values, and so are records unless they hold a part. What a program sees is neither. */
    private static boolean isPart(JavaClass type) {
        if (!type.getPackageName().matches(".*\\.(internal|sample)\\b.*") || type.isEnum()) {
            return false;
        }
        return !type.isRecord() || typesHeldBy(type).stream().anyMatch(held -> !held.equals(type) && isPart(held));
    }

    private static boolean yieldsHeldPart(JavaAccess<?> access, Set<JavaClass> parts) {
        if (access.getName().equals("<init>")) {
            return false;
        }
        JavaType yielded = access.getTarget() instanceof AccessTarget.CodeUnitAccessTarget method
                ? method.getReturnType()
                : ((AccessTarget.FieldAccessTarget) access.getTarget()).getType();
        return yielded.getAllInvolvedRawTypes().stream()
                .filter(parts::contains)
                .anyMatch(typesHeldBy(access.getTargetOwner())::contains);
    }

    private static Set<JavaClass> typesHeldBy(JavaClass type) {
        return type.getFields().stream()
                .flatMap(field -> field.getAllInvolvedRawTypes().stream())
                .collect(Collectors.toSet());
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(CollaboratorsTest::outermost).orElse(type);
    }
}
