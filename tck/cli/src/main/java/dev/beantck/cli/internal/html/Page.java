package dev.beantck.cli.internal.html;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.TargetReport;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The whole report: a column for each target and a group of rows for each area. */
record Page(List<Column> columns, List<Area> areas, List<Totals> totals, int rules, boolean passed) {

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

    record Area(String name, List<Row> rows, List<Totals> totals) {}

    static Page of(List<TargetReport> reports) {
        List<Row> rows = IntStream.range(0, reports.get(0).results().size())
                .mapToObj(rule -> Row.of(reports, rule))
                .toList();
        List<Area> areas = new ArrayList<>();
        rows.stream()
                .collect(groupingBy(row -> row.rule().area(), TreeMap::new, toList()))
                .forEach((name, members) -> areas.add(new Area(
                        name.isEmpty() ? "no area" : name, members, Totals.byColumn(members, reports.size()))));
        List<Column> columns = reports.stream().map(Column::of).toList();
        boolean passed = columns.stream().noneMatch(Column::failed);
        return new Page(columns, areas, Totals.byColumn(rows, reports.size()), rows.size(), passed);
    }

    boolean hasSeveralTargets() {
        return columns.size() > 1;
    }
}
