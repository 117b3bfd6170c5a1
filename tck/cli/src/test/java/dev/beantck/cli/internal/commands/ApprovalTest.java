package dev.beantck.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.OwnRules;
import dev.beantck.cli.internal.options.ParsedRule;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.catalogue.ApprovedTraces;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Forms;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApprovalTest {
    private static final ParsedRule ENTRY =
            new ParsedRule(new RuleFile("rule", Path.of("rule.yaml")), OwnRules.rule("rule"));
    private static final Trace OLD = new Trace(List.of("old"));
    private static final Trace NEW = new Trace(List.of("new"));
    private static final ApprovedTraces BEFORE = ApprovedTraces.NONE.with(Map.of(Profile.newest(), OLD));

    @Test
    void oneLineLeavesTheOthersAsTheyWere() {
        Approval approval = Approval.of(ENTRY, BEFORE, Map.of(Profile.SPRING_6_0, OwnRules.traced("new")));

        for (Profile profile : Profile.values()) {
            assertThat(approval.after().of(profile)).contains(profile == Profile.SPRING_6_0 ? NEW : OLD);
        }
        assertThat(approval.diffs()).containsSubsequence("+++ new for 6.0", "-old", "+new");
    }

    @Test
    void aLineThatCannotRunTheRuleKeepsNoOutdatedTrace() {
        Map<Profile, Outcome> outcomes = new EnumMap<>(Profile.class);
        Stream.of(Profile.values()).forEach(profile -> outcomes.put(profile, OwnRules.traced("new")));
        outcomes.put(Profile.SPRING_4_3, new Outcome.Unsupported(List.of("Feature.SUPPLIERS")));

        assertThat(Approval.of(ENTRY, BEFORE, outcomes).after().stored()).isEqualTo(Map.of(Profile.newest(), NEW));
    }

    @Test
    void aRunThatDiedOrBrokeBarsTheWholeRule() {
        for (Outcome bad : List.of(new Outcome.Died("hung", NEW), new Outcome.Broken("no"))) {
            Approval approval = Approval.of(
                    ENTRY, BEFORE, Map.of(Profile.SPRING_6_0, bad, Profile.newest(), OwnRules.traced("new")));

            assertThat(approval.changes()).isFalse();
            assertThat(approval.refusals()).singleElement().asString().contains("spring:6.0.23");
        }
    }

    @Test
    void formsThatDisagreeAreRefused() {
        List<Scenario> forms = Forms.of(RuleReader.read(
                        "r",
                        "r",
                        "{statement: s, basis: observed, source: t, beans: {a: {hooks: anyInit}}, steps: start}")
                .scenario());
        Outcome first = OwnRules.traced("start", "  ~ exception One");

        assertThat(Approval.agreed(
                        forms,
                        List.of(
                                first,
                                new Outcome.Unsupported(List.of()),
                                OwnRules.traced("start", "  ~ exception Other"))))
                .isEqualTo(first);
        assertThat(Approval.agreed(forms, List.of(first, first, OwnRules.traced("start", "  a.anyInit"))))
                .isInstanceOfSatisfying(
                        Outcome.Broken.class,
                        broken -> assertThat(broken.message()).contains("+++ anyInit: initMethod", "+  a.anyInit"));
    }
}
