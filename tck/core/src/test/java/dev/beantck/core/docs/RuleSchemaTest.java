package dev.beantck.core.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSchemaTest {
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(RuleSchema.json());
    private static final String RULE = """
            statement: A statement.
            basis: documented
            source: Type#member
            beans:
              p: { order: 1, hooks: { beforeInit: throw error for a once } }
              a: { lazy: true, needs: property p, hooks: [ destroy ], methods: { m: { as: preDestroy } } }
            steps: [ start, get a ]
            """;

    @Test
    void isValidInDraft7() {
        Schema draft = REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
        assertThat(draft.validate(RuleSchema.json(), InputFormat.JSON)).isEmpty();
    }

    @Test
    void acceptsTheWholeCatalogue() {
        assertThat(Checkout.rules().files())
                .isNotEmpty()
                .allSatisfy(file -> assertThat(SCHEMA.validate(file.text(), InputFormat.YAML))
                        .as(file.id())
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            basis: documented | basis: documented
            [ start, get a ]  | parent start
            [ destroy ]       | [ destroy, { start: [] } ]
            [ destroy ]       | { destroy: }
            lazy: true        | aliases: [ no, null, 7, größe ]
            order: 1          | order: "-1"
            """)
    void acceptsWhatTheReaderAccepts(String part, String replacement) {
        String rule = RULE.replace(part, replacement);
        assertThat(RULE).contains(part);
        assertThat(RuleReader.read("x/y", "y.yaml", rule).id()).isEqualTo("x/y");
        assertThat(SCHEMA.validate(rule, InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            statement:          | statment:
            source: Type#member | note: No source.
            basis: documented   | basis: promised
            basis: documented   | basis: documented\\nconflict: Not so.
            basis: documented   | basis: documented\\ncontainer: lazyBeans
            basis: documented   | basis: documented\\ntrace: [ everything ]
            basis: documented   | basis: documented\\nformatVersion: 2
            beans:              | beans:\\n  a$b: {}
            lazy: true          | lazzy: true
            lazy: true          | lazy: maybe
            lazy: true          | scope: request
            order: 1            | order: first
            order: 1            | order: 2147483648
            property p          | propery p
            property p          | property
            [ destroy ]         | [ destory ]
            [ destroy ]         | [ order ]
            beforeInit:         | beforeInitialization:
            throw error         | throw up
            throw error         | try throw error
            for a once          | once for a
            as: preDestroy      | as: beforeInit
            as: preDestroy      | visibility: secret
            get a               | get
            get a               | get a once
            get a               | return-null
            [ start, get a ]    | []
            """)
    void rejectsWhatTheReaderRejects(String part, String replacement) {
        String rule = RULE.replace(part, replacement.replace("\\n", "\n"));
        assertThatExceptionOfType(InputException.class).isThrownBy(() -> RuleReader.read("x/y", "y.yaml", rule));
        assertThat(SCHEMA.validate(rule, InputFormat.YAML)).isNotEmpty();
    }
}
