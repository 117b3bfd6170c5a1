package dev.beantck.cli.internal.report;

import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The file of {@code --junit-xml}: a suite for each target, a case for each rule. */
public final class JunitXmlReport {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    private JunitXmlReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static String of(List<TargetReport> reports) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            JunitXmlReport writer = new JunitXmlReport(xml);
            writer.open("testsuites");
            for (TargetReport report : reports) {
                writer.suite(report);
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Cannot write XML to a string", e);
        }
        return text + "\n";
    }

    private void suite(TargetReport report) throws XMLStreamException {
        // A run can fail although no rule does, and a CI server must see that too.
        List<String> faults = new ArrayList<>(report.faults());
        if (report.exitCode() == ExitCode.FAILURE && report.count(Verdict.FAIL) == 0 && faults.isEmpty()) {
            faults.add("No rule passed.");
        }
        int extra = faults.isEmpty() ? 0 : 1;
        open("testsuite");
        attribute("name", report.target());
        attribute("tests", report.results().size() + extra);
        attribute("failures", report.count(Verdict.FAIL) + extra);
        attribute("errors", report.count(Verdict.ERROR));
        attribute("skipped", report.count(Verdict.UNSUPPORTED) + report.count(Verdict.KNOWN));
        for (Result result : report.results()) {
            openCase(report, result.rule().id());
            switch (result.verdict()) {
                case PASS -> {}
                case FAIL -> outcome("failure", result.reason(), report.explain(result));
                case ERROR -> outcome("error", result.reason(), report.explain(result));
                case UNSUPPORTED, KNOWN -> outcome("skipped", result.reason(), List.of());
            }
            xml.writeEndElement();
        }
        if (!faults.isEmpty()) {
            openCase(report, "the run as a whole");
            outcome("failure", faults.get(0), faults);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void openCase(TargetReport report, String name) throws XMLStreamException {
        open("testcase");
        attribute("classname", report.target());
        attribute("name", name);
    }

    private void outcome(String element, String message, List<String> lines) throws XMLStreamException {
        xml.writeStartElement(element);
        attribute("message", message);
        xml.writeCharacters(legal(String.join("\n", lines)));
        xml.writeEndElement();
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value.toString()));
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("?");
    }
}
