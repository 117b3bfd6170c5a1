package dev.beantck.architecture;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What users may call. {@code .ci/compatibility} compares it with the release. */
class PublicApiTest {
    private static final List<JavaMember> API = Kit.CLASSES.stream()
            .filter(type -> !type.getPackageName().contains(".internal") && isReachable(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(PublicApiTest::isVisible)
            .toList();

    @Test
    void noInternalTypeShowsInIt() {
        assertThat(API)
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().matches("dev\\.beantck.*\\.internal.*")));
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(PublicApiTest::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return Stream.of(PUBLIC, PROTECTED).anyMatch(element.getModifiers()::contains)
                && !element.getModifiers().contains(SYNTHETIC);
    }
}
