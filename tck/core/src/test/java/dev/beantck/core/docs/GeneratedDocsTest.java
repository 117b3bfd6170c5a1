package dev.beantck.core.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GeneratedDocsTest {
    static final String REWRITE = ".ci/rewrite-docs";

    @Test
    void ruleReferenceIsCurrent() throws IOException {
        keepCurrent("docs/rules.md", RulesPage.of(Checkout.rules()));
    }

    @Test
    void conflictsAreCurrent() throws IOException {
        keepCurrent("docs/spring-conflicts.md", ConflictsPage.of(Checkout.rules()));
    }

    @Test
    void changesAreCurrent() throws IOException {
        keepCurrent("docs/spring-changes.md", ChangesPage.of(Checkout.rules()));
    }

    @Test
    void schemaIsCurrent() throws IOException {
        keepCurrent("docs/rule.schema.json", RuleSchema.json());
    }

    private static void keepCurrent(String name, String content) throws IOException {
        Path file = Checkout.file(name);
        if (Boolean.getBoolean("beantck.rewriteDocs")) {
            TextFiles.write(file, content);
        }
        assertThat(Files.exists(file) ? Files.readString(file).replace("\r\n", "\n") : "")
                .withFailMessage("%s is out of date. Rewrite it with: %s", name, REWRITE)
                .isEqualTo(content);
    }
}
