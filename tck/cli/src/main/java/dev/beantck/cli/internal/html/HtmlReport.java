package dev.beantck.cli.internal.html;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.beantck.cli.internal.report.TargetReport;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Rules by targets. The template escapes every value but the page's own style and script. */
public final class HtmlReport {
    private static final String FOLDER = "dev/beantck/cli/internal/html";

    private HtmlReport() {}

    /** Every report must have its results for the same rules, in the same order. */
    public static String of(List<TargetReport> reports) {
        Map<String, String> assets = Map.of("style", asset("page.css"), "script", asset("page.js"));
        return new DefaultMustacheFactory(FOLDER)
                .compile("page.mustache")
                .execute(new StringWriter(), new Object[] {assets, Page.of(reports)})
                .toString();
    }

    private static String asset(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
