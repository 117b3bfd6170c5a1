package dev.beantck.cli.internal.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Scenario;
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
        generate(seed, Vocabulary.WHOLE, List.of(), 150).forEach(GeneratorTest::assertSurvivesARuleFile);
    }

    @Property(tries = 2, seed = "1")
    void aRuleFileHoldsEachReduction(@ForAll long seed) {
        for (Scenario scenario : generate(seed, Vocabulary.WHOLE, List.of(), 12)) {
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
        List<Scenario> scenarios = generate(1, Vocabulary.WHOLE, rules, 600);

        scenarios.forEach(GeneratorTest::assertSurvivesARuleFile);
        assertThat(scenarios).anyMatch(scenario -> scenario.find("target").isPresent());
    }

    @Test
    void theSeedDecidesTheScenarios() {
        assertThat(generate(7, Vocabulary.WHOLE, List.of(), 50))
                .isEqualTo(generate(7, Vocabulary.WHOLE, List.of(), 50))
                .isNotEqualTo(generate(8, Vocabulary.WHOLE, List.of(), 50));
    }

    /** A new word of the rule format fails this test until the generator uses it. */
    @Test
    void usesEveryWordThatNeedsNoTimeOrThreads() {
        Set<Enum<?>> unused = new HashSet<>();
        Stream.of(Hook.values(), Verb.values(), Key.values(), Via.values(), Maker.values(), Service.values())
                .forEach(words -> Collections.addAll(unused, words));
        unused.addAll(Generator.OPTIONS);
        for (long seed = 1; seed <= 3; seed++) {
            generate(seed, Vocabulary.WHOLE, List.of(), 2000).forEach(scenario -> unused.removeAll(wordsOf(scenario)));
        }

        assertThat(unused).containsAll(Swarm.TIMED).contains(Key.BACKGROUND).hasSize(Swarm.TIMED.size() + 1);
    }

    @Test
    void theOrdinaryLevelKeepsTheOtherWords() {
        Vocabulary ordinary = Vocabulary.sharedBy(new Pair(ModelSide.PLAIN, ModelSide.PLAIN), Level.ORDINARY);
        Set<Enum<?>> used = new HashSet<>();
        generate(1, ordinary, List.of(), 4000).forEach(scenario -> used.addAll(wordsOf(scenario)));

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
                "small", ModelSide.PLAIN.behaviour(), scenario -> Collections.disjoint(wordsOf(scenario), lacking));

        assertThat(generate(1, Vocabulary.sharedBy(new Pair(ModelSide.PLAIN, small), Level.FULL), List.of(), 500))
                .allMatch(scenario -> Collections.disjoint(wordsOf(scenario), lacking));
    }

    private static List<Scenario> generate(long seed, Vocabulary words, List<Scenario> originals, int count) {
        return Stream.generate(new Generator(new Dice(seed), words, originals)::next)
                .limit(count)
                .toList();
    }

    private static Set<Enum<?>> wordsOf(Scenario scenario) {
        Set<Enum<?>> words = new HashSet<>(scenario.options());
        scenario.actions().forEach(action -> words.add(action.verb()));
        for (Bean bean : scenario.beans()) {
            words.addAll(bean.hooks());
            words.addAll(bean.settings().keySet());
            bean.needs().forEach(need -> words.add(need.via()));
            bean.service().ifPresent(words::add);
            words.add(bean.maker());
        }
        return words;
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
