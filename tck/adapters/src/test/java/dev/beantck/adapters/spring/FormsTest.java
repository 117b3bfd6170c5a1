package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.runner.Runner;
import dev.beantck.core.internal.runner.Trial;
import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The command line runs only a rule's first form on Spring, so the others are held against the approved trace here. */
class FormsTest {
    @Test
    void everyFormOfEveryRuleGivesTheApprovedTrace() {
        List<Scenario> forms = new ArrayList<>();
        List<RuleFile> owners = new ArrayList<>();
        for (RuleFile file : Catalogue.builtIn().files()) {
            Forms.of(file.read().scenario()).stream().skip(1).forEach(form -> {
                forms.add(form);
                owners.add(file);
            });
        }

        try (Runner runner =
                new Runner(new SpringAdapter(), Optional.of(Path.of("target", "probes")), Duration.ofMinutes(1))) {
            List<Trial> trials = runner.prepare(forms);
            assertThat(IntStream.range(0, forms.size())).isNotEmpty().allSatisfy(i -> {
                RuleFile file = owners.get(i);
                Result result = Judge.judge(
                        file.read(),
                        file.approved().of(Profile.newest()),
                        trials.get(i).run(),
                        Level.DOCUMENTED);
                assertThat(result.verdict())
                        .as(file.id() + " with " + Forms.nameOf(forms.get(i)))
                        .isEqualTo(
                                runner.missingFor(file.read().scenario()).isEmpty()
                                        ? Verdict.PASS
                                        : Verdict.UNSUPPORTED);
            });
        }
    }
}
