package dev.beantck.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.core.Container;
import dev.beantck.core.Dialect;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.selfcheck.SelfCheck;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SelfCheckTest {

    @Test
    void aSoundAdapterHasNoFindings() {
        assertThat(Toys.selfCheck(new MiniAdapter())).isEqualTo(SelfCheck.SKIPPED);
    }

    @Test
    void aHookThatNeverFiresFailsItsRulesWithAHint() {
        MiniAdapter adapter = new MiniAdapter() {
            @Override
            public Dialect dialect() {
                return super.dialect().method(Hook.AFTER_PROPERTIES_SET, Runnable.class, "run");
            }
        };

        SelfCheck check = Toys.selfCheck(adapter);
        Map<String, Result> results = Toys.verify(
                adapter, "population/veto-spares-initialization", "null-returns/before-init-null-ends-chain");
        Result involved = check.apply(results.get("population/veto-spares-initialization"));
        Result unrelated = results.get("null-returns/before-init-null-ends-chain");

        assertThat(check.mistakes()).isEmpty();
        assertThat(involved.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(involved.reason()).contains("Hint: Hook.AFTER_PROPERTIES_SET never fired");
        assertThat(check.apply(unrelated)).isEqualTo(unrelated);
    }

    @Test
    void wiringThatIsDeclaredAndNotPassedOnGetsAHint() {
        SelfCheck check = Toys.selfCheck(new MiniAdapter() {
            @Override
            public Set<Feature> features() {
                return Set.of(Feature.PROPERTIES, Feature.CONSTRUCTOR_ARGUMENTS);
            }
        });

        assertThat(check.hints()).singleElement().asString().startsWith("Not even the simplest argument was injected");
    }

    @Test
    void eachDeclaredFeatureMustBeImplemented() {
        SelfCheck check = Toys.selfCheck(new MiniAdapter() {
            @Override
            public Set<Feature> features() {
                return Set.of(Feature.LOOKUP_BY_TYPE, Feature.ADD_PROCESSORS, Feature.EARLY_CALLS);
            }
        });

        assertThat(check.mistakes())
                .map(mistake -> mistake.replace("the adapter declares the feature ", ""))
                .containsExactly(
                        "LOOKUP_BY_TYPE, but its Container does not implement getByType",
                        "LOOKUP_BY_TYPE, but its Container does not implement getAll",
                        "ADD_PROCESSORS, but its Container does not implement addProcessor");
    }

    @Test
    void anAdapterThatDefinesNoBeansGivesErrorsAndNoFailures() {
        MiniAdapter adapter = new MiniAdapter() {
            @Override
            public Container create(Setup setup) {
                return Container.of(() -> {}, name -> null, () -> {});
            }
        };

        SelfCheck check = Toys.selfCheck(adapter);
        Result result = check.apply(Toys.verify(adapter, "shortcut/first-object-wins")
                .values()
                .iterator()
                .next());

        assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(result.reason()).contains("does not give a plain bean by its name", "gives null");
    }

    @Test
    void anAdapterThatSupportsNothingIsAMistakeEvenIfItsContainerWorks() {
        SelfCheck check = Toys.selfCheck(new MiniAdapter() {
            @Override
            public Dialect dialect() {
                return Dialect.empty();
            }

            @Override
            public Set<Feature> features() {
                return Set.of();
            }
        });

        assertThat(check.mistakes()).singleElement().asString().startsWith("the adapter maps no hook");
    }

    @Test
    void aMappingThatCannotWorkIsRefusedAtOnce() {
        assertThatThrownBy(() -> Dialect.empty().method(Hook.AFTER_INIT, Mini.Initializing.class, "aftr"))
                .hasMessageEndingWith("has no method 'aftr'; did you mean 'after'?");
        assertThatThrownBy(() -> Dialect.empty().method(Hook.AFTER_INIT, Appendable.class, "append"))
                .hasMessageStartingWith("give the parameter types of one of these methods");
        assertThatThrownBy(() -> Dialect.empty().method(Hook.DESTROY, Finder.class, "toString"))
                .hasMessageContaining("final");
    }
}
