package dev.beantck.cli.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.options.ReportOptions;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.fixtures.internal.model.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What can be checked without a browser. */
class PageTest {
    @Test
    void targetsDifferByVerdictOrByTraceButNotByDetailsThatOneDoesNotReport() {
        assertThat(differing(Reports.matrix()))
                .containsExactly(Reports.CHANGED, Reports.WARNED, Reports.BROKEN, Reports.MISSING);
    }

    @Test
    void targetThatDidNotStartFailsThePageAndMakesNoRuleDiffer() {
        List<TargetReport> reports = new ArrayList<>(Reports.matrix().subList(0, 2));
        assertThat(Page.of(reports).passed()).isTrue();

        reports.add(Reports.notStarted("spring:9.9.9", "no such release"));
        assertThat(Page.of(reports).passed()).isFalse();
        assertThat(Page.of(reports).columns().get(2).remarks()).containsExactly("no such release");
        assertThat(differing(reports)).containsExactly(Reports.CHANGED, Reports.WARNED);
    }

    @Test
    void foreignTraceThatFitsSeveralVariantsGetsTheLetterOfTheNewest() {
        Row warned = Row.of(Reports.matrix(), 2);
        assertThat(warned.cells())
                .extracting(cell -> cell.letter().orElseThrow())
                .containsExactly("B", "A", "A");
    }

    @Test
    void escapesUsersTextAndRefersToNoOtherFile() {
        assertThat(HtmlReport.of(Reports.withMarkup()))
                .contains("&lt;img", "größe")
                .doesNotContain("<img");
        assertThat(HtmlReport.of(Reports.matrix())).doesNotContain("src=", "href=", "url(", "@import");
    }

    @Test
    void optionWritesThePage(@TempDir Path folder) {
        Path page = folder.resolve("new folder/report.html");
        CommandLine.populateCommand(new ReportOptions(), "--html", page.toString())
                .write(Reports.matrix());
        assertThat(page).content(UTF_8).startsWith("<!DOCTYPE html>").contains(Reports.BROKEN.statement());
    }

    private static List<Rule> differing(List<TargetReport> reports) {
        return Page.of(reports).areas().stream()
                .flatMap(area -> area.rows().stream())
                .filter(Row::differs)
                .map(Row::rule)
                .toList();
    }
}
