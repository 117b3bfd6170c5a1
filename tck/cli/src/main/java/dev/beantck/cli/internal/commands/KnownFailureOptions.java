package dev.beantck.cli.internal.commands;

import dev.beantck.cli.internal.report.ExitCode;
import dev.beantck.cli.internal.report.TargetReport;
import dev.beantck.core.internal.known.KnownFailures;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options about failures that the user has accepted. */
final class KnownFailureOptions {
    private static final String OF_REFERENCE = "dev/beantck/adapters/reference/known-failures.yaml";

    @Option(names = "--known-failures", paramLabel = "FILE", description = "Excuse exactly the failures in this file.")
    private @Nullable Path file;

    @Option(names = "--record", description = "Write this run's failures into the known-failures file.")
    private boolean records;

    /** Called before anything runs, so that a bad file costs no time. */
    KnownFailures read(int targets, Catalogue catalogue) {
        if (records && (file == null || targets > 1)) {
            throw new InputException("--record needs --known-failures FILE and exactly one target");
        }
        if (file == null) {
            return KnownFailures.NONE;
        }
        if (!records && Files.notExists(file)) {
            throw new InputException(file + ": no such file; --record writes it");
        }
        return KnownFailures.readIfPresent(file, catalogue);
    }

    /** The quirks that the reference container does not imitate. A recording must see them as the failures they are. */
    KnownFailures ofReference(Catalogue catalogue) {
        return records ? KnownFailures.NONE : KnownFailures.ofResource(OF_REFERENCE, catalogue);
    }

    /**
     * The report with known failures excused and stale entries turned into failures. Those that ship with the target
     * count for the rules that the user's file does not list.
     */
    TargetReport apply(KnownFailures read, KnownFailures shipped, TargetReport report, Level level) {
        if (report.problem().isPresent()) {
            return report;
        }
        KnownFailures known = records ? read.record(report.results(), level) : read;
        List<TargetReport.Remark> remarks = new ArrayList<>(report.remarks());
        for (KnownFailures each : List.of(known, shipped)) {
            each.warning().map(TargetReport.Remark::note).ifPresent(remarks::add);
            each.orphans().forEach(orphan -> remarks.add(new TargetReport.Remark(orphan, ExitCode.FAILURE)));
        }
        if (records) {
            remarks.add(TargetReport.Remark.note(file + " now has " + known.size() + " entries. Give each a reason."));
        }
        List<Result> results = report.results().stream()
                .map(result -> known.apply(result, level))
                .map(result -> known.lists(result.rule().id()) || result.verdict() == Verdict.KNOWN
                        ? result
                        : shipped.apply(result, level))
                .toList();
        return new TargetReport(
                report.target(),
                report.expected(),
                report.starts(),
                results,
                report.problem(),
                remarks,
                report.rerun());
    }

    List<String> words() {
        return file == null ? List.of() : List.of("--known-failures", file.toString());
    }
}
