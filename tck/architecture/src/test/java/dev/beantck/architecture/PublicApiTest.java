package dev.beantck.architecture;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What users may call keeps working in later releases, so it changes only on purpose. */
class PublicApiTest {
    private static final Path LISTED = Path.of("public-api.txt");
    private static final Path FOUND = Path.of("target", "public-api.txt");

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

    @Test
    void itIsAsListed() throws IOException {
        List<String> found = API.stream().map(PublicApiTest::signature).sorted().toList();
        Files.write(FOUND, found);
        List<String> listed = Files.readAllLines(LISTED);

        assertThat(listed.stream().filter(line -> !found.contains(line)))
                .as("gone from the API, which breaks programs that use it")
                .isEmpty();
        assertThat(found.stream().filter(line -> !listed.contains(line)))
                .as(
                        "new in the API; if that is meant, copy %s over %s",
                        FOUND.toAbsolutePath(), LISTED.toAbsolutePath())
                .isEmpty();
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(PublicApiTest::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return Stream.of(PUBLIC, PROTECTED).anyMatch(element.getModifiers()::contains)
                && !element.getModifiers().contains(SYNTHETIC);
    }

    private static String signature(JavaMember member) {
        String result = member instanceof JavaCodeUnit code
                ? " " + code.getRawReturnType().getName()
                : "";
        String modifier = member.getModifiers().contains(JavaModifier.ABSTRACT) ? " abstract" : "";
        return (member.getFullName() + result + modifier)
                .replaceAll("dev\\.beantck\\.|java\\.lang\\.|java\\.util\\.", "");
    }
}
