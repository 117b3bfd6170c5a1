package dev.beantck.cli.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The page as a user meets it. The page and its screenshots stay in {@code target/browser}. */
class BrowserTest {
    private static final Path FOLDER = Path.of("target/browser").toAbsolutePath();

    private static ChromeDriver browser;

    @BeforeAll
    static void start(@TempDir Path profile) {
        browser = Browser.start(profile);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void showsRulesByTargetsWithTotalsByArea() {
        show(Reports.matrix());
        assertThat(texts("#outcome, #shown")).containsExactly("Failed", "6 of 6 rules");
        assertThat(cell("broken", 3).getAccessibleName()).isEqualTo("fail, trace B");
        assertThat(cell("missing", 3).getAccessibleName()).isEqualTo("unsupported");
        assertThat(texts("thead .totals")).containsExactly("6/6", "6/6", "4/6");

        find("#overview").click();
        assertThat(shownRules()).isEmpty();
        assertThat(texts(".area > *")).containsExactly("one", "3/3", "3/3", "3/3", "two", "3/3", "3/3", "1/3");
    }

    @Test
    void filtersAndSearchNarrowTheRulesTogether() {
        show(Reports.matrix());
        find("#differing").click();
        assertThat(shownRules()).containsExactly("changed", "warned", "broken", "missing");
        find("#search").sendKeys("FORK two/");
        assertThat(shownRules()).containsExactly("broken", "missing");
        assertThat(texts(".area th")).containsExactly("two");
        find("#failing").click();
        assertThat(shownRules()).containsExactly("broken");
        find("#search").sendKeys(" type#twoOfbroken");
        assertThat(texts("#shown, #nothing")).containsExactly("1 of 6 rules");
        find("#search").sendKeys("x");
        assertThat(texts("#shown, #nothing")).containsExactly("0 of 6 rules", "No rule matches.");
    }

    @Test
    void failedCellShowsItsTraceBesideTheExpectedOne() {
        show(Reports.matrix());
        cell("broken", 3).click();
        assertThat(find("dialog").getText())
                .contains("two/broken", "The fork fails.", "Type#twoOfbroken", "fail on fork", "verify fork");
        assertThat(texts(".diff:first-of-type th")).containsExactly("Expected: profile 7.1", "Trace B: fork");
        assertThat(texts(".diff:first-of-type del")).containsExactly("  a.init");
        assertThat(texts(".diff:first-of-type ins")).containsExactly("  a.wrong", "  a.extra");
        assertThat(find("del").getRect().y).isEqualTo(find("ins").getRect().y);
        assertThat(find("del").getRect().x).isLessThan(find("ins").getRect().x);
    }

    @Test
    void passedCellShowsHowTheOtherTargetsDiffer() {
        show(Reports.matrix());
        cell("changed", 1).click();
        assertThat(texts(".diff:first-of-type th"))
                .containsExactly("Trace A: spring:7.1.0, fork", "Trace B: spring:5.3.39");
        assertThat(texts("del, ins")).containsExactly("  a.old");
    }

    @Test
    void oneTargetOpensOnItsFailuresAndHidesWhatIsUnsupported() {
        show(Reports.matrix().subList(2, 3));

        assertThat(find("#outcome").getText()).endsWith("judged on 5 of 6 rules");
        assertThat(texts(".area th"))
                .containsExactly("1 ordinary rule: a call of wrong in place of a call of init", "one", "two");
        assertThat(shownRules()).containsExactly("two/broken", "same", "changed", "warned", "detailed");
        assertThat(texts("samp")).containsExactly("- a.init", "+ a.wrong");
        find("#supported").click();
        assertThat(shownRules()).endsWith("missing");
    }

    @Test
    void worksByKeyboardAlone() {
        show(Reports.matrix());
        press("/", "fork", Keys.TAB, Keys.SPACE, Keys.TAB, Keys.TAB, Keys.TAB);
        assertThat(browser.switchTo().activeElement()).isEqualTo(cell("broken", 1));

        press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ENTER);
        assertThat(texts("#rule-id, #verdict b")).containsExactly("two/missing", "pass", "spring:7.1.0");
        press(Keys.ARROW_RIGHT);
        assertThat(texts("#verdict b, .reason"))
                .containsExactly("unsupported", "fork", "Needs the context's pause and restart (Feature.PAUSE)");

        press(Keys.ESCAPE);
        assertThat(find("dialog").isDisplayed()).isFalse();
        assertThat(browser.switchTo().activeElement()).isEqualTo(cell("missing", 3));
    }

    @Test
    void usersTextStaysText() {
        show(Reports.withMarkup());
        find("tr.rule button").click();
        find("summary").click();
        assertThat(
                        texts(
                                "#remarks li, #rule-id, .claim, dd, .reason, .target, .own, .expected, .rerun, .diff td:not(:empty)"))
                .hasSizeGreaterThan(15)
                .allSatisfy(text -> assertThat(text).contains(Reports.MARKUP));
        assertThat(find("pre").getText()).contains("<img");
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.getTitle()).isEqualTo("beantck: failed");
    }

    @ParameterizedTest
    @CsvSource({"light, true", "dark, false"})
    void followsTheColourScheme(String scheme, boolean darkOnLight) throws IOException {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        show(Reports.matrix());
        assertThat(isBright("background-color")).isEqualTo(darkOnLight);
        assertThat(isBright("color")).isNotEqualTo(darkOnLight);

        Files.write(FOLDER.resolve(scheme + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        cell("broken", 3).click();
        Files.write(FOLDER.resolve(scheme + "-cell.png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private static boolean isBright(String property) {
        String red = find("body").getCssValue(property).replaceAll("\\D+(\\d+).*", "$1");
        return Integer.parseInt(red) > 128;
    }

    private static void show(List<TargetReport> reports) {
        Path page = FOLDER.resolve("report.html");
        TextFiles.write(page, HtmlReport.of(reports));
        browser.get(page.toUri().toString());
    }

    private static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static WebElement cell(String rule, int column) {
        return browser.findElement(By.xpath("//tr[th/code/text()='" + rule + "']/td[" + column + "]/button"));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> shownRules() {
        return texts(".rule code");
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }
}
