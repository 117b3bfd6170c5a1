package dev.beantck.cli.internal.html;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.core.internal.verdict.FailureGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The whole report: a column for each target and a group of rows for each area. A single target's failures come first. */
record Page(
        List<Column> columns, List<Group> failures, List<Area> areas, List<Totals> totals, int rules, boolean passed) {

    /** The remarks say what no cell shows, such as why the target did not start. */
    record Column(String target, String expected, boolean failed, List<String> remarks) {
        static Column of(TargetReport report) {
            List<String> remarks = new ArrayList<>(report.problem().stream().toList());
            report.remarks().forEach(remark -> remarks.add(remark.text()));
            return new Column(report.target(), report.expected(), report.exitCode() != ExitCode.SUCCESS, remarks);
        }

        /** {@code spring:} of {@code spring:7.1.0}, which a narrow column puts on a line of its own. */
        String kind() {
            return target.substring(0, target.indexOf(':') + 1);
        }

        String name() {
            return target.substring(kind().length());
        }
    }

    record Group(String heading, List<Row> rows) {}

    record Area(String name, List<Row> rows, List<Totals> totals) {}

    static Page of(List<TargetReport> reports) {
        List<Row> rows = IntStream.range(0, reports.get(0).results().size())
                .mapToObj(rule -> Row.of(reports, rule))
                .toList();
        boolean single = reports.size() == 1;
        Map<String, Row> byId = rows.stream().collect(toMap(row -> row.rule().id(), row -> row));
        List<Group> failures = FailureGroup.of(single ? reports.get(0).results() : List.of()).stream()
                .map(group -> new Group(
                        group.heading(),
                        group.results().stream()
                                .map(result -> byId.get(result.rule().id()))
                                .toList()))
                .toList();
        List<Area> areas = new ArrayList<>();
        rows.stream()
                .collect(groupingBy(row -> row.rule().area(), TreeMap::new, toList()))
                .forEach((name, members) -> areas.add(new Area(
                        name.isEmpty() ? "no area" : name,
                        members.stream()
                                .filter(row -> !single || !row.fails())
                                .sorted(Comparator.comparing(row -> row.rule().rank()))
                                .toList(),
                        Totals.byColumn(members, reports.size()))));
        List<Column> columns = reports.stream().map(Column::of).toList();
        boolean passed = columns.stream().noneMatch(Column::failed);
        return new Page(columns, failures, areas, Totals.byColumn(rows, reports.size()), rows.size(), passed);
    }

    /** How many rules the first target was judged on. */
    long judged() {
        return totals.get(0).judged();
    }

    boolean hasSeveralTargets() {
        return columns.size() > 1;
    }
}
