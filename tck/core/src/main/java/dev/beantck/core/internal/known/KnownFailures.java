package dev.beantck.core.internal.known;

import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.text.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Excuses the failures that a file records, and only those. Entries of rules that a run leaves out, through a filter, a
 * shard or its level, are neither judged nor changed.
 */
public final class KnownFailures {

    public static final KnownFailures NONE = new KnownFailures(Path.of(""), new TreeMap<>());

    private final Path file;
    private final SortedMap<String, KnownFailure> byRule;

    private KnownFailures(Path file, SortedMap<String, KnownFailure> byRule) {
        this.file = file;
        this.byRule = byRule;
    }

    public static KnownFailures read(Path file) {
        return new KnownFailures(file, KnownFailuresFile.read(file));
    }

    /** For a run that is going to {@link #record}: the file need not exist yet. */
    public static KnownFailures readIfPresent(Path file) {
        return Files.notExists(file) ? new KnownFailures(file, new TreeMap<>()) : read(file);
    }

    /** Turns a recorded failure into {@code KNOWN} and a stale entry into {@code FAIL}. An error stays an error. */
    public Result apply(Result result, Level level) {
        KnownFailure listed = byRule.get(result.rule().id());
        if (listed == null || result.verdict() == Verdict.ERROR || agreeThatItPasses(listed, result, level)) {
            return result;
        }
        if (matches(listed, result, level)) {
            return result.with(
                    Verdict.KNOWN, "Known failure" + (listed.reason().isEmpty() ? "." : ": " + listed.reason()));
        }
        String now = switch (result.verdict()) {
            case PASS -> "passes. Remove its entry, or record the known failures again.";
            case UNSUPPORTED -> "is unsupported. " + result.reason() + ".";
            default ->
                "fails differently. The file has:\n" + (listed.died() + "\n" + listed.diff()).strip() + "\nNow: "
                        + result.reason();
        };
        return result.with(Verdict.FAIL, file + " lists this rule as a known failure, but it now " + now);
    }

    /**
     * A sentence for each entry that names no rule; any of them fails the run.
     *
     * @param ruleIds of the whole catalogue, before any filter
     */
    public List<String> orphans(Collection<String> ruleIds) {
        return byRule.keySet().stream()
                .filter(id -> !ruleIds.contains(id))
                .map(id -> file + " lists the " + Spelling.unknown("rule", id, ruleIds))
                .toList();
    }

    /**
     * Writes the file so that it agrees with a run, and gives what it then holds. Reasons are kept, entries that name no
     * rule go, and an error neither adds nor removes an entry.
     *
     * @param results as the judge gave them, not through {@link #apply}
     * @param ruleIds of the whole catalogue, before any filter
     */
    public KnownFailures record(List<Result> results, Level level, Collection<String> ruleIds) {
        // Read again, because another shard may have written the file, or its owner a reason, during this run.
        SortedMap<String, KnownFailure> entries = readIfPresent(file).byRule;
        entries.keySet().retainAll(ruleIds);
        for (Result result : results) {
            if (result.verdict() != Verdict.ERROR) {
                entries.compute(result.rule().id(), (id, listed) -> updated(listed, result, level));
            }
        }
        KnownFailuresFile.write(file, entries);
        return new KnownFailures(file, entries);
    }

    public int size() {
        return byRule.size();
    }

    private static @Nullable KnownFailure updated(@Nullable KnownFailure listed, Result result, Level level) {
        if (listed != null && (matches(listed, result, level) || agreeThatItPasses(listed, result, level))) {
            return listed;
        }
        return result.verdict() == Verdict.FAIL ? KnownFailure.of(result, listed == null ? "" : listed.reason()) : null;
    }

    private static boolean matches(KnownFailure listed, Result result, Level level) {
        return result.verdict() == Verdict.FAIL && listed.at(level).covers(KnownFailure.of(result, ""));
    }

    /** The entry is about details that do not count at this level. */
    private static boolean agreeThatItPasses(KnownFailure listed, Result result, Level level) {
        return result.verdict() == Verdict.PASS && !listed.at(level).isFailure();
    }
}
