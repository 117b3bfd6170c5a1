package dev.beantck.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class UsersTextTest {
    private static final String TEXT = "</failure>]]> & \"q\" \\ \033[2J ç 😀";

    @Test
    void staysTextInJson() throws IOException {
        List<String> values = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(JsonReport.of(List.of(report(Verdict.FAIL))))) {
            while (json.nextToken() != null) {
                values.add(json.getText());
            }
        }
        assertThat(values).containsSequence("rule", TEXT, "verdict", "fail", "rank", "ordinary", "statement", TEXT);
    }

    @Test
    void staysTextInXml() throws Exception {
        assertThat(failureInXml(Verdict.FAIL)).startsWith(TEXT.replace('\033', '?'));
    }

    @Test
    void theXmlOfARunInWhichNothingPassedHasAFailure() throws Exception {
        assertThat(failureInXml(Verdict.UNSUPPORTED)).isEqualTo("No rule passed.");
    }

    @Test
    void cannotSteerATerminalThatShowsColourAndProgress() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(out, out, true, true);
        terminal.progress("1/2");
        terminal.line(Terminal.Colour.RED, "a\033[2J");
        assertThat(out.toString(UTF_8)).isEqualTo("\r\033[K1/2\r\033[K\033[31ma?[2J\033[0m\n");
    }

    private static String failureInXml(Verdict verdict) throws Exception {
        byte[] xml = JunitXmlReport.of(List.of(report(verdict))).getBytes(UTF_8);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getElementsByTagName("failure")
                .item(0)
                .getTextContent();
    }

    private static TargetReport report(Verdict verdict) {
        Scenario scenario = new Scenario(List.of(), List.of(), List.of(), List.of());
        Rule rule = new Rule(
                TEXT,
                TEXT,
                Rule.Basis.OBSERVED,
                Rule.Rank.ORDINARY,
                TEXT,
                Optional.empty(),
                Optional.empty(),
                scenario);
        Result result = new Result(rule, verdict, TEXT, List.of("Feature.WEB"), Optional.empty());
        return new TargetReport(TEXT, TEXT, 1, List.of(result), Optional.empty(), List.of(), each -> TEXT);
    }
}
