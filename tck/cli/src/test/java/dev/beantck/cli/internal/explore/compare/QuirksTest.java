package dev.beantck.cli.internal.explore.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.yaml.RuleReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuirksTest {

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
        false | a: {needs: property b}, b: {needs: field a}
        false | a: {needs: property b}, b: {needs: property a}, p: {hooks: {earlyReference: wrap}}
        false | a: {needs: property b}, b: {}, p: {hooks: {afterInit: wrap}}
        true  | a: {needs: property b}, b: {needs: property a}, p: {hooks: {afterInit: wrap}}
        false | a: {dependsOn: b}, b: {dependsOn: a}
        true  | a: {dependsOn: b}, b: {madeBy: instanceMethod, owner: a}
        false | a: {product: b}, b: {}, c: {needs: field a}
        true  | a: {product: b, scope: prototype}, b: {}
        false | a: {madeBy: supplier, hooks: {create: return-null}}, p: {hooks: afterInit}
        true  | a: {madeBy: supplier, hooks: {create: return-null}}, p: {hooks: properties}
        """)
    void onlyTheCombinationIsLeftOut(boolean leftOut, String beans) {
        String text = "statement: S.\nbasis: observed\nsource: s\nbeans: {" + beans + "}\nsteps: [start]\n";

        assertThat(Quirks.couldShowIn(RuleReader.read("a/b", "b.yaml", text).scenario()))
                .isEqualTo(leftOut);
    }
}
