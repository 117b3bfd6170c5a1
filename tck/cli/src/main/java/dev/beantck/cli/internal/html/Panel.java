package dev.beantck.cli.internal.html;

import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Result.Traces;
import dev.beantck.core.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a cell opens: the reason for its verdict, and its trace beside the expected one and beside each other variant. */
record Panel(String reason, List<Pair> pairs, List<String> remarks, Optional<String> rerun) {

    /** With no variant, the left side is the expected trace. */
    record Pair(Optional<Variants.Variant> variant, List<SideBySide.Line> lines) {
        boolean isSame() {
            return lines.stream().noneMatch(SideBySide.Line::changed);
        }
    }

    static Panel of(TargetReport report, Result result, List<Variants.Variant> others) {
        List<Pair> pairs = new ArrayList<>();
        if (result.comparison().isPresent()) {
            Traces own = result.comparison().get();
            for (Variants.Variant other : others) {
                pairs.add(new Pair(
                        Optional.of(other),
                        SideBySide.of(
                                other.traces().actual().keepingOnly(own.details()),
                                own.actual().keepingOnly(other.traces().details()))));
            }
            // After a pass, how the other targets differ is the only news.
            pairs.add(
                    result.verdict() == Verdict.PASS ? pairs.size() : 0,
                    new Pair(Optional.empty(), SideBySide.of(own.expected(), own.actual())));
        }
        boolean settled = result.verdict() == Verdict.PASS || result.verdict() == Verdict.UNSUPPORTED;
        return new Panel(
                result.reason(),
                pairs,
                Stream.concat(Explanation.exceptions(result).stream(), Explanation.legend(result).stream())
                        .toList(),
                settled ? Optional.empty() : Optional.of(report.rerun().apply(result.rule())));
    }
}
