package dev.beantck.cli.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Summary;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** The file of {@code --json}. */
public final class JsonReport {
    private JsonReport() {}

    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** A document with the format's version and the given fields. */
    public static String document(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("formatVersion", 1);
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    public static String of(List<TargetReport> reports) {
        return document(json -> {
            json.writeArrayFieldStart("targets");
            for (TargetReport report : reports) {
                target(report, json);
            }
            json.writeEndArray();
        });
    }

    public static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static void target(TargetReport report, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("target", report.target());
        json.writeStringField("against", report.expected());
        json.writeNumberField("starts", report.starts());
        if (report.problem().isPresent()) {
            json.writeStringField("problem", report.problem().get());
        }
        texts(json, "notes", report.notes());
        texts(json, "faults", report.faults());
        json.writeArrayFieldStart("unlocks");
        for (Summary.Unlock unlock : new Summary(report.results()).unlocks()) {
            json.writeStartObject();
            texts(json, "missing", unlock.missing());
            json.writeNumberField("rules", unlock.rules());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("results");
        for (Result result : report.results()) {
            result(result, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void result(Result result, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", result.rule().id());
        json.writeStringField("verdict", Words.of(result.verdict()));
        json.writeStringField("rank", Words.of(result.rule().rank()));
        if (result.verdict() != Verdict.PASS) {
            json.writeStringField("statement", result.rule().statement());
            json.writeStringField("reason", result.reason());
            if (!result.missing().isEmpty()) {
                texts(json, "missing", result.missing());
            }
            if (!result.remarks().exceptions().isEmpty()) {
                texts(json, "exceptions", result.remarks().exceptions());
            }
            if (result.comparison().isPresent()) {
                texts(json, "expected", result.comparison().get().expected().lines());
                texts(json, "actual", result.comparison().get().actual().lines());
            }
        }
        json.writeEndObject();
    }
}
