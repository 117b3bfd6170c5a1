package dev.beantck.cli.internal.explore.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.explore.compare.ModelSide;
import dev.beantck.cli.internal.explore.compare.Side;
import dev.beantck.cli.internal.explore.compare.TargetPair;
import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.Validity;
import dev.beantck.cli.internal.explore.shrink.Reductions;
import dev.beantck.cli.internal.explore.shrink.Simplifications;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Options;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeneratorTest {

    @Property(tries = 4, seed = "1")
    void aRuleFileHoldsEachScenario(@ForAll long seed) {
        generate(seed, ModelSide.ALL_WORDS, List.of(), 150).forEach(GeneratorTest::assertSurvivesARuleFile);
    }

    @Property(tries = 2, seed = "1")
    void aRuleFileHoldsEachReduction(@ForAll long seed) {
        for (Scenario scenario : generate(seed, ModelSide.ALL_WORDS, List.of(), 12)) {
            Stream.concat(Reductions.removals(scenario).stream(), Simplifications.of(scenario).stream())
                    .map(reduction -> Reductions.apply(List.of(reduction), scenario))
                    .filter(Validity::holds)
                    .forEach(GeneratorTest::assertSurvivesARuleFile);
        }
    }

    @Test
    void aRuleFileHoldsEachVariationOfARule() {
        List<Scenario> rules = Catalogue.builtIn().files().stream()
                .map(file -> Forms.plain(file.read().scenario()))
                .filter(Generator::canVary)
                .toList();
        List<Scenario> scenarios = generate(1, ModelSide.ALL_WORDS, rules, 600);

        scenarios.forEach(GeneratorTest::assertSurvivesARuleFile);
        assertThat(scenarios).anyMatch(scenario -> scenario.find("target").isPresent());
    }

    @Test
    void theSeedDecidesTheScenarios() {
        assertThat(generate(7, ModelSide.ALL_WORDS, List.of(), 50))
                .isEqualTo(generate(7, ModelSide.ALL_WORDS, List.of(), 50))
                .isNotEqualTo(generate(8, ModelSide.ALL_WORDS, List.of(), 50));
    }

    /** A new word of the rule format fails this test until the generator uses it. */
    @Test
    void usesEveryWordThatNeedsNoTimeOrThreads() {
        Set<Enum<?>> unused = new HashSet<>();
        Stream.of(Hook.values(), Verb.values(), Key.values(), Via.values(), Maker.values(), Service.values())
                .forEach(words -> Collections.addAll(unused, words));
        unused.addAll(Options.ALL);
        for (long seed = 1; seed <= 3; seed++) {
            generate(seed, ModelSide.ALL_WORDS, List.of(), 2000)
                    .forEach(scenario -> unused.removeAll(scenario.words()));
        }

        assertThat(unused)
                .allMatch(word -> Trait.TIMED.isOf(word) || Trait.PARTICULAR.isOf(word))
                .contains(Verb.SLEEP, Key.BACKGROUND, Feature.STANDARD_BEANS);
    }

    @Test
    void theOrdinaryLevelKeepsTheOtherWords() {
        Vocabulary ordinary = new Vocabulary(new TargetPair(ModelSide.PLAIN, ModelSide.PLAIN), Level.ORDINARY);
        Set<Enum<?>> used = new HashSet<>();
        generate(1, ordinary, List.of(), 4000).forEach(scenario -> used.addAll(scenario.words()));

        assertThat(used)
                .doesNotContain(Verb.THROW, Verb.EDIT, Verb.REGISTER_SELF)
                .contains(Verb.WRAP, Verb.RETURN_NULL, Verb.ADD_PROCESSOR, Verb.PUBLISH, Key.SCOPE, Maker.BEAN_METHOD)
                .containsAll(Hooks.OF_PROCESSORS);
    }

    @Test
    void keepsToTheWordsThatBothTargetsSupport() {
        Set<Enum<?>> lacking =
                Set.of(Hook.POST_CONSTRUCT, Hook.BEFORE_INIT, Verb.DEFINE, Key.LAZY, Via.FIELD, Maker.SUPPLIER);
        Side small = new ModelSide(
                "small", ModelSide.PLAIN.behaviour(), scenario -> Collections.disjoint(scenario.words(), lacking));

        assertThat(generate(1, new Vocabulary(new TargetPair(ModelSide.PLAIN, small), Level.FULL), List.of(), 500))
                .allMatch(scenario -> Collections.disjoint(scenario.words(), lacking));
    }

    private static List<Scenario> generate(long seed, Vocabulary words, List<Scenario> originals, int count) {
        return Stream.generate(new Generator(new Dice(seed), words, originals)::next)
                .limit(count)
                .toList();
    }

    private static void assertSurvivesARuleFile(Scenario scenario) {
        String text = RuleWriter.write(new Rule(
                "a/b",
                "s",
                Rule.Basis.OBSERVED,
                Rule.Rank.ORDINARY,
                "s",
                Optional.empty(),
                Optional.empty(),
                scenario));
        assertThat(RuleReader.read("a/b", text, text).scenario()).isEqualTo(scenario);
    }
}
