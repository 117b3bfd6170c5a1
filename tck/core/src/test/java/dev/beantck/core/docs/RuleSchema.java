package dev.beantck.core.docs;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Options;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Witness;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.json.JsonMapper;

/**
 * The JSON Schema of rule files, in draft 7, which editors know best. They read YAML with types, so where the kit
 * takes any scalar as text, the schema takes numbers, booleans and null too.
 */
final class RuleSchema {
    private static final String NAME = "[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]{0,99}";
    private static final List<String> ANY_SCALAR = List.of("string", "number", "boolean", "null");
    private static final List<String> MAPPING_OR_BLANK = List.of("object", "null");

    private final Meanings meanings = new Meanings();

    static String json() {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return new JsonMapper().writer().with(layout).writeValueAsString(new RuleSchema().rule()) + "\n";
    }

    private Map<String, Object> rule() {
        Map<String, Object> text = map("type", List.of("string", "number", "boolean"), "pattern", "\\S");
        Map<String, Map<String, Object>> keys = new LinkedHashMap<>();
        keys.put("statement", text);
        keys.put("basis", map("enum", Words.all(Rule.Basis.class)));
        keys.put("rank", map("enum", Words.all(Rule.Rank.class)));
        Stream.of("source", "conflict", "note").forEach(key -> keys.put(key, text));
        keys.put("container", oneOrMore(ref("option")));
        keys.put("trace", oneOrMore(ref("tracing")));
        keys.put("witnesses", witnesses());
        Stream.of("peers", "unrelated")
                .forEach(key -> keys.put(key, map("type", "array", "items", value(Operand.BEAN), "minItems", 2)));
        keys.put("beans", with(byName(ref("bean")), "maxProperties", RuleReader.MAX_BEANS));
        keys.put("steps", anyOf(ref("step"), map("type", "array", "items", ref("step"), "minItems", 1)));
        keys.put("formatVersion", map("enum", List.of(1, "1")));
        keys.replaceAll((key, schema) -> described(meanings.of("Rule files", key), schema));
        return map(
                "$schema",
                "http://json-schema.org/draft-07/schema#",
                "$comment",
                "Generated from the model. Rewrite with: " + GeneratedDocsTest.REWRITE,
                "title",
                "beantck rule",
                "type",
                "object",
                "required",
                List.of("statement", "basis", "source", "beans", "steps"),
                "properties",
                keys,
                "additionalProperties",
                false,
                "dependencies",
                map("conflict", map("properties", map("basis", map("const", "observed")))),
                "definitions",
                definitions());
    }

    private Map<String, Object> definitions() {
        List<Hook> hooks = Arrays.stream(Hook.values())
                .filter(hook -> !Hooks.RANKS.contains(hook))
                .toList();
        return map(
                "option", words("Container options", Options.ALL),
                "tracing", words("Traces", List.of(Scenario.Tracing.values())),
                "bean", bean(),
                "hook", anyOf(hookNames(hooks), words("Witnesses", Witness.Kind.HOOKS)),
                "hooksWithActions", hooksWithActions(hooks),
                "method", method(),
                "methodHook", hookNames(Hooks.OF_METHODS.all()),
                "need",
                        anyOf(Stream.concat(Words.all(Need.Via.class).stream(), Stream.of("any"))
                                .map(this::need)
                                .toArray()),
                "step",
                        anyOf(Arrays.stream(Verb.values())
                                .filter(Verb::isCommand)
                                .map(verb -> phrase(verb, "(parent\\s+)?", ""))
                                .toArray()),
                "action", anyOf(Arrays.stream(Verb.values()).map(this::action).toArray()),
                "actions", oneOrMore(ref("action")));
    }

    private Map<String, Object> bean() {
        Map<String, Map<String, Object>> keys = new LinkedHashMap<>();
        keys.put("hooks", oneOrMore(anyOf(ref("hook"), ref("hooksWithActions"))));
        keys.put("methods", byName(ref("method")));
        keys.put("needs", oneOrMore(ref("need")));
        for (Key key : Key.values()) {
            keys.put(Words.of(key), Trait.LIST.isOf(key) ? oneOrMore(value(key.operand())) : value(key.operand()));
        }
        keys.put("defined", anyOf(value(Operand.FLAG), map("const", "any")));
        keys.replaceAll((key, schema) -> described(meanings.of("Beans", key), schema));
        return closed(keys);
    }

    private static Map<String, Object> value(Operand operand) {
        return switch (operand) {
            case FLAG -> map("enum", List.of(true, false, "true", "false"));
            case NUMBER ->
                map(
                        "type",
                        List.of("integer", "string"),
                        "pattern",
                        "^[-+]?\\d+$",
                        "minimum",
                        Integer.MIN_VALUE,
                        "maximum",
                        Integer.MAX_VALUE);
            default ->
                operand.choices().isEmpty()
                        ? map("type", ANY_SCALAR, "pattern", (operand == Operand.REFERENCE ? "^&?" : "^") + NAME + "$")
                        : map("enum", operand.choices());
        };
    }

    private Map<String, Object> hookNames(Collection<Hook> hooks) {
        return anyOf(hooks.stream()
                .map(hook -> map("const", Words.of(hook), "description", meanings.of(hook)))
                .toArray());
    }

    private Map<String, Object> hooksWithActions(List<Hook> hooks) {
        Map<String, Object> keys = new LinkedHashMap<>();
        hooks.forEach(hook -> keys.put(Words.of(hook), described(meanings.of(hook), anyOf(ref("actions")))));
        Witness.Kind.HOOKS.stream()
                .map(Words::of)
                .forEach(word -> keys.put(word, described(meanings.of("Witnesses", word), anyOf(ref("actions")))));
        return closed(keys);
    }

    private static Map<String, Object> witnesses() {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (Witness.Kind kind : EnumSet.complementOf(EnumSet.of(Witness.Kind.DEFINED))) {
            keys.put(Words.of(kind), oneOrMore(map("enum", kind.possibleChoices())));
        }
        return closed(keys);
    }

    private static Map<String, Object> method() {
        return closed(map(
                "as", described("The mechanisms that all lead to this method.", oneOrMore(ref("methodHook"))),
                "visibility", map("enum", Words.all(Callback.Visibility.class)),
                "does", described("What the method does when it is called.", anyOf(ref("actions")))));
    }

    private Map<String, Object> need(String via) {
        return map(
                "description",
                meanings.of("Injection", via),
                "type",
                "string",
                "pattern",
                "^" + via + "\\s+\\S+(\\s+as\\s+\\S+)?(\\s+in\\s+superclass)?$",
                "examples",
                List.of(via + " BEAN"));
    }

    private Map<String, Object> action(Verb verb) {
        return phrase(verb, verb.isCommand() ? "(try\\s+)?(parent\\s+)?" : "", "(\\s+for\\s+\\S+)?(\\s+once)?");
    }

    private Map<String, Object> phrase(Verb verb, String before, String after) {
        StringBuilder pattern = new StringBuilder(Words.of(verb));
        StringBuilder example = new StringBuilder(Words.of(verb));
        for (int i = 0; i < verb.operands().size(); i++) {
            Operand operand = verb.operands().get(i);
            String word =
                    operand.choices().isEmpty() ? "\\s+\\S+" : "\\s+(" + String.join("|", operand.choices()) + ")";
            boolean required = i < verb.requiredOperands();
            pattern.append(required ? word : "(" + word + ")?");
            example.append(required ? " " + Words.of(operand).toUpperCase(Locale.ROOT) : "");
        }
        return map(
                "description",
                meanings.of("Actions", Words.of(verb)),
                "type",
                "string",
                "pattern",
                "^" + before + pattern + after + "$",
                "examples",
                List.of(example.toString()));
    }

    private Map<String, Object> words(String heading, Collection<? extends Enum<?>> constants) {
        return anyOf(constants.stream()
                .map(Words::of)
                .map(word -> map("const", word, "description", meanings.of(heading, word)))
                .toArray());
    }

    /** A list of one needs no brackets, and a blank is an empty list. */
    private static Map<String, Object> oneOrMore(Object item) {
        return anyOf(item, map("type", List.of("array", "null"), "items", item));
    }

    private static Map<String, Object> byName(Object value) {
        return map(
                "type",
                MAPPING_OR_BLANK,
                "propertyNames",
                map("pattern", "^" + NAME + "$"),
                "additionalProperties",
                value);
    }

    private static Map<String, Object> closed(Map<String, ?> keys) {
        return map("type", MAPPING_OR_BLANK, "properties", keys, "additionalProperties", false);
    }

    private static Map<String, Object> described(String description, Map<String, Object> schema) {
        Map<String, Object> described = map("description", description);
        described.putAll(schema);
        return described;
    }

    private static Map<String, Object> with(Map<String, Object> schema, String keyword, Object value) {
        schema.put(keyword, value);
        return schema;
    }

    private static Map<String, Object> anyOf(Object... schemas) {
        return map("anyOf", List.of(schemas));
    }

    private static Map<String, Object> ref(String definition) {
        return map("$ref", "#/definitions/" + definition);
    }

    /** Keeps its order, unlike {@link Map#of}. */
    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
