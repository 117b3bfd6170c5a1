package dev.beantck.cli.internal.html;

import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Summary;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.model.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The verdicts of some rules on one target, as numbers and as the parts of a bar. */
record Totals(long passed, long judged, int all, String inWords, List<Share> shares) {

    record Share(String verdict, long count) {}

    static List<Totals> byColumn(List<Row> rows, int columns) {
        return IntStream.range(0, columns)
                .mapToObj(column -> of(rows.stream()
                        .map(row -> row.cells().get(column).result())
                        .toList()))
                .toList();
    }

    private static Totals of(List<Result> results) {
        Summary summary = new Summary(results);
        List<Share> shares = Arrays.stream(Verdict.values())
                .map(verdict -> new Share(Words.of(verdict), summary.count(verdict)))
                .filter(share -> share.count() > 0)
                .toList();
        return new Totals(summary.count(Verdict.PASS), summary.judged(), results.size(), summary.totals(), shares);
    }
}
