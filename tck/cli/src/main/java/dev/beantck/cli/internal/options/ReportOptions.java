package dev.beantck.cli.internal.options;

import dev.beantck.cli.internal.html.HtmlReport;
import dev.beantck.cli.internal.report.JsonReport;
import dev.beantck.cli.internal.report.JunitXmlReport;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write results to files. */
public final class ReportOptions {
    @Option(names = "--json", paramLabel = "FILE", description = "Write the results as JSON.")
    private @Nullable Path json;

    @Option(names = "--junit-xml", paramLabel = "FILE", description = "Write the results as JUnit XML.")
    private @Nullable Path junitXml;

    @Option(names = "--html", paramLabel = "FILE", description = "Write the results as one self-contained page.")
    private @Nullable Path html;

    public void write(List<TargetReport> reports) {
        if (json != null) {
            TextFiles.write(json, JsonReport.of(reports));
        }
        if (junitXml != null) {
            TextFiles.write(junitXml, JunitXmlReport.of(reports));
        }
        if (html != null) {
            TextFiles.write(html, HtmlReport.of(reports));
        }
    }
}
