package dev.beantck.cli.internal.html;

import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.FirstDifference;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One rule on every target.
 *
 * @param panels what the cells open; cells that would show the same share one
 * @param differs whether the targets that ran differ in verdict or in trace
 */
record Row(Rule rule, List<Cell> cells, List<Panel> panels, boolean differs) {

    /** The letter names the cell's trace, in a row that has several. */
    record Cell(Result result, Optional<String> letter, int panel) {
        String verdict() {
            return Words.of(result.verdict());
        }
    }

    static Row of(List<TargetReport> reports, int rule) {
        List<Result> results =
                reports.stream().map(report -> report.results().get(rule)).toList();
        Variants variants =
                Variants.of(reports.stream().map(TargetReport::target).toList(), results);
        List<Cell> cells = new ArrayList<>();
        List<Panel> panels = new ArrayList<>();
        for (int column = 0; column < results.size(); column++) {
            Panel panel = Panel.of(reports.get(column), results.get(column), variants.otherThanThatOf(column));
            if (!panels.contains(panel)) {
                panels.add(panel);
            }
            cells.add(new Cell(results.get(column), variants.letterOf(column), panels.indexOf(panel)));
        }
        long verdicts = reports.stream()
                .filter(report -> report.problem().isEmpty())
                .map(report -> report.results().get(rule).verdict())
                .distinct()
                .count();
        return new Row(results.get(0).rule(), cells, panels, verdicts > 1 || variants.areSeveral());
    }

    String folder() {
        return rule.id().substring(0, rule.id().indexOf('/') + 1);
    }

    String shortId() {
        return rule.id().substring(folder().length());
    }

    String basis() {
        return Explanation.kindOf(rule);
    }

    boolean fails() {
        return cells.stream().map(Cell::result).anyMatch(Result::isBad);
    }

    boolean isUnsupported() {
        return cells.stream().allMatch(cell -> cell.result().verdict() == Verdict.UNSUPPORTED);
    }

    /** What a single target's failure shows before it is opened. */
    List<String> symptoms() {
        Result result = cells.get(0).result();
        if (cells.size() > 1 || !result.isBad()) {
            return List.of();
        }
        return Stream.concat(
                        FirstDifference.in(result).map(FirstDifference::lines).orElse(List.of()).stream(),
                        Explanation.exceptions(result).stream().limit(1))
                .toList();
    }

    String ruleFile() {
        return RuleWriter.write(rule);
    }
}
