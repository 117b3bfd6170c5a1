package dev.beantck.core.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    private static final String SCENARIO = "source: Type#member\nbeans: { a: {} }\nsteps: start\n";

    private Catalogue rules;

    @BeforeEach
    void writeRules(@TempDir Path folder) {
        TextFiles.write(folder.resolve("x/kept.yaml"), "statement: a | <b>\nbasis: documented\n" + SCENARIO);
        TextFiles.write(folder.resolve("x/kept.7.1.approved.txt"), "start\n");
        TextFiles.write(
                folder.resolve("x/moved.yaml"), "statement: Does\nbasis: observed\nconflict: Says\n" + SCENARIO);
        TextFiles.write(folder.resolve("x/moved.7.1.approved.txt"), "start\n  a.new\n");
        TextFiles.write(folder.resolve("x/moved.6.1.approved.txt"), "start\n  a.old\n");
        TextFiles.write(folder.resolve("x/moved.4.3.approved.txt"), "start\n  a.old\n  ~ warning from Log\n");
        rules = Catalogue.in(folder);
    }

    @Test
    void referenceCountsRulesAndKeepsTheirWordsInOneCell() {
        assertThat(RulesPage.of(rules)).contains("| All | 2 | 0 | 0 | 1 | 1 | 1 |", "| a \\| \\<b\\><br>");
    }

    @Test
    void conflictsSetTheStatementBesideTheDocumentation() {
        assertThat(ConflictsPage.of(rules))
                .contains("x/moved.yaml) | Does | Says |")
                .doesNotContain("kept");
    }

    @Test
    void changeStandsUnderTheLinesBetweenWhichItHappened() {
        assertThat(ChangesPage.of(rules))
                .containsSubsequence(
                        "## 6.1 to 6.2", "x/moved", "```diff\n start\n-  a.old\n+  a.new\n```", "## 6.0 to 6.1")
                .containsSubsequence("## 4.3 to 5.0", "x/moved.yaml) | warning from Log |  |")
                .contains("| 6.1.21, 6.2.19 | 1 | 0 |", "| 4.3.30, 5.0.20 | 0 | 1 |", "| 7.0.11, 7.1.0 | 0 | 0 |")
                .doesNotContain("x/kept");
    }

    @Test
    void theLifecyclePageLinksEveryEssentialRule() {
        String page = TextFiles.read(Checkout.file("docs/lifecycle.md"));

        assertThat(Catalogue.builtIn().files())
                .filteredOn(file -> file.read().rank() == Rule.Rank.ESSENTIAL)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(page).contains("/" + file.id() + ".yaml)"));
    }
}
