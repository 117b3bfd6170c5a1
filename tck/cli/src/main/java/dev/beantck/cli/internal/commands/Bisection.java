package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.report.Difference;
import dev.beantck.cli.internal.targets.Release;
import dev.beantck.cli.internal.targets.TargetName;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.model.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds, for each rule that differs between two releases, neighbours between which it changes. Behaviour is not
 * monotonic, so a rule that changes and changes back between two releases that were run goes unseen.
 */
final class Bisection {
    private final Function<Attempt, Map<Rule, Outcome>> runner;
    private final Level level;
    private final List<Change> changes = new ArrayList<>();

    /** Rules to run on a release. One that cannot be run gives broken outcomes. */
    record Attempt(Release release, List<Rule> rules) {}

    /** What the rules did on a release. */
    record Point(Release release, Map<Rule, Outcome> outcomes) {
        Difference.NamedOutcome side(Rule rule) {
            return new Difference.NamedOutcome(
                    TargetName.of(release).toString(), Objects.requireNonNull(outcomes.get(rule)));
        }
    }

    /** No release between the two could run the rule. */
    record Change(Rule rule, Release before, Release after, Difference difference) {}

    private Bisection(Function<Attempt, Map<Rule, Outcome>> runner, Level level) {
        this.runner = runner;
        this.level = level;
    }

    /** The releases are those strictly between the two ends, oldest first. Each of the rules differs between the ends. */
    static List<Change> search(
            Point older,
            Point newer,
            List<Release> between,
            List<Rule> rules,
            Level level,
            Function<Attempt, Map<Rule, Outcome>> runner) {
        Bisection bisection = new Bisection(runner, level);
        bisection.search(older, newer, between, rules);
        return bisection.changes.stream()
                .sorted(Comparator.comparing(Change::after)
                        .thenComparing(change -> change.rule().id()))
                .toList();
    }

    private void search(Point older, Point newer, List<Release> between, List<Rule> rules) {
        if (rules.isEmpty() || between.isEmpty()) {
            rules.forEach(rule ->
                    changes.add(new Change(rule, older.release, newer.release, difference(older, newer, rule))));
            return;
        }
        int half = between.size() / 2;
        Point middle = new Point(between.get(half), runner.apply(new Attempt(between.get(half), rules)));
        List<Release> before = between.subList(0, half);
        List<Release> after = between.subList(half + 1, between.size());
        search(older, middle, before, changing(older, middle, rules));
        search(middle, newer, after, changing(middle, newer, rules));
        List<Rule> undecided = rules.stream()
                .filter(rule -> middle.outcomes.get(rule) instanceof Outcome.Broken)
                .toList();
        search(older, newer, Stream.concat(before.stream(), after.stream()).toList(), undecided);
    }

    /** A release that lacks an API counts as a change here, so that no rule is lost in a gap. */
    private List<Rule> changing(Point older, Point newer, List<Rule> rules) {
        Set<Difference.Kind> changed = Set.of(Difference.Kind.DIFFERENT, Difference.Kind.ONE_UNSUPPORTED);
        return rules.stream()
                .filter(rule -> changed.contains(difference(older, newer, rule).kind()))
                .toList();
    }

    private Difference difference(Point older, Point newer, Rule rule) {
        return Difference.between(older.side(rule), newer.side(rule), level);
    }
}
