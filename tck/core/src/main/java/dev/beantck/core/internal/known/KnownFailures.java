package dev.beantck.core.internal.known;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.internal.verdict.Judge;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.text.Spelling;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Excuses the failures that a file records, and only those. Entries of rules that a run leaves out, through a filter, a
 * shard or its level, are neither judged nor changed. An entry whose built-in rule has changed since is outdated:
 * it can no longer say how the rule fails, so it excuses any failure of that rule and of its successors.
 */
public final class KnownFailures {
    public static final KnownFailures NONE = new KnownFailures(Path.of(""), new TreeMap<>(), new Catalogue(List.of()));

    private static final int IDS_SHOWN = 5;

    private final Path file;
    private final NavigableMap<String, KnownFailure> byRule;
    private final Catalogue catalogue;
    private final Set<String> ruleIds;
    private final NavigableSet<String> outdated = new TreeSet<>();

    private KnownFailures(Path file, NavigableMap<String, KnownFailure> byRule, Catalogue catalogue) {
        this.file = file;
        this.byRule = byRule;
        this.catalogue = catalogue;
        this.ruleIds = Set.copyOf(catalogue.ids());
        Map<String, String> atFirst = byRule.isEmpty() ? Map.of() : Checksums.ofFirstRelease();
        byRule.forEach((id, listed) -> {
            if (hasChanged(id, listed.checksum().isEmpty() ? atFirst.get(id) : listed.checksum())) {
                outdated.add(id);
            }
        });
    }

    /** The catalogue is the whole one, before any filter. */
    public static KnownFailures read(Path file, Catalogue catalogue) {
        return new KnownFailures(file, KnownFailuresFile.read(file, TextFiles.read(file)), catalogue);
    }

    /** For a file that ships on the class path. Only the entries of rules in the catalogue count. */
    public static KnownFailures ofResource(String name, Catalogue catalogue) {
        try (InputStream resource = KnownFailures.class.getClassLoader().getResourceAsStream(name)) {
            String text = new String(Objects.requireNonNull(resource, name).readAllBytes(), UTF_8);
            NavigableMap<String, KnownFailure> entries = KnownFailuresFile.read(Path.of(name), text);
            entries.keySet().retainAll(Set.copyOf(catalogue.ids()));
            return new KnownFailures(Path.of(name), entries, catalogue);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a run that is going to {@link #record}: the file need not exist yet. */
    public static KnownFailures readIfPresent(Path file, Catalogue catalogue) {
        return Files.notExists(file) ? new KnownFailures(file, new TreeMap<>(), catalogue) : read(file, catalogue);
    }

    /** Turns a recorded failure into {@code KNOWN} and a stale entry into {@code FAIL}. An error stays an error. */
    public Result apply(Result result, Level level) {
        String id = result.rule().id();
        KnownFailure listed = byRule.get(id);
        if (listed != null && matches(listed, result, level)) {
            return known(result, "Known failure", listed);
        }
        if (listed == null || outdated.contains(id)) {
            return outdatedEntryFor(id)
                    .filter(entry -> result.verdict() == Verdict.FAIL)
                    .map(entry -> known(result, "Known failure, by an outdated entry", entry))
                    .orElse(result);
        }
        if (result.verdict() == Verdict.ERROR || agreeThatItPasses(listed, result, level)) {
            return result;
        }
        String now = switch (result.verdict()) {
            case PASS -> "passes. Remove its entry, or record the known failures again.";
            case UNSUPPORTED -> "is unsupported. " + result.reason() + ".";
            default ->
                "fails differently. The file has:\n" + (listed.died() + "\n" + listed.diff()).strip() + "\nNow: "
                        + result.reason();
        };
        return result.with(Verdict.FAIL, file + Judge.STALE + now);
    }

    /** A sentence for each entry that names no rule; any of them fails the run. */
    public List<String> orphans() {
        return byRule.keySet().stream()
                .filter(this::isOrphan)
                .map(id -> file + " lists the " + Spelling.unknown("rule", id, catalogue.ids()))
                .toList();
    }

    /** What to say about outdated entries, which never fail a run. */
    public Optional<String> warning() {
        if (outdated.isEmpty()) {
            return Optional.empty();
        }
        String ids = outdated.stream().limit(IDS_SHOWN).collect(Collectors.joining(", "))
                + (outdated.size() > IDS_SHOWN ? " and " + (outdated.size() - IDS_SHOWN) + " more" : "");
        return Optional.of(
                file + " is outdated for " + ids
                        + ". The entry of a rule that has changed excuses any failure of it, so record the known failures again.");
    }

    /**
     * Writes the file so that it agrees with a run, and gives what it then holds. Reasons are kept, entries that name no
     * rule go, and an error neither adds nor removes an entry.
     *
     * @param results as the judge gave them, not through {@link #apply}
     */
    public KnownFailures record(List<Result> results, Level level) {
        // Read again, because another shard may have written the file, or its owner a reason, during this run.
        KnownFailures before = readIfPresent(file, catalogue);
        NavigableMap<String, KnownFailure> entries = new TreeMap<>(before.byRule);
        Set<String> judged = new HashSet<>();
        for (Result result : results) {
            if (result.verdict() != Verdict.ERROR) {
                entries.compute(result.rule().id(), (id, listed) -> before.updated(listed, result, level));
                judged.add(result.rule().id());
            }
        }
        entries.keySet()
                .removeIf(id -> !ruleIds.contains(id)
                        && judged.containsAll(catalogue.successors().of(id)));
        KnownFailuresFile.write(file, entries);
        return new KnownFailures(file, entries, catalogue);
    }

    public boolean lists(String id) {
        return byRule.containsKey(id);
    }

    public int size() {
        return byRule.size();
    }

    private boolean hasChanged(String id, @Nullable String checksum) {
        return ruleIds.contains(id)
                ? checksum != null && !checksum.equals(Checksums.of(catalogue.file(id)))
                : !isOrphan(id);
    }

    /** Whoever changes a rule of their own knows of it, so its entry has no checksum and is held to the letter. */
    private String checksumFor(String id) {
        return BuiltIn.IDS.contains(id) ? Checksums.of(catalogue.file(id)) : "";
    }

    private boolean isOrphan(String id) {
        return !ruleIds.contains(id) && catalogue.successors().of(id).isEmpty();
    }

    private Optional<KnownFailure> outdatedEntryFor(String id) {
        return Stream.concat(Stream.of(id), catalogue.successors().predecessorsOf(id).stream())
                .filter(outdated::contains)
                .findFirst()
                .map(byRule::get);
    }

    private @Nullable KnownFailure updated(@Nullable KnownFailure listed, Result result, Level level) {
        String id = result.rule().id();
        if (listed != null && (matches(listed, result, level) || agreeThatItPasses(listed, result, level))) {
            return listed.withChecksum(checksumFor(id));
        }
        if (result.verdict() != Verdict.FAIL) {
            return null;
        }
        String reason = Optional.ofNullable(listed)
                .or(() -> outdatedEntryFor(id))
                .map(KnownFailure::reason)
                .orElse("");
        return KnownFailure.of(result, reason).withChecksum(checksumFor(id));
    }

    private static Result known(Result result, String kind, KnownFailure listed) {
        return result.with(Verdict.KNOWN, kind + (listed.reason().isEmpty() ? "." : ": " + listed.reason()));
    }

    private static boolean matches(KnownFailure listed, Result result, Level level) {
        return result.verdict() == Verdict.FAIL && listed.at(level).covers(KnownFailure.of(result, ""));
    }

    /** The entry is about details that do not count at this level. */
    private static boolean agreeThatItPasses(KnownFailure listed, Result result, Level level) {
        return result.verdict() == Verdict.PASS && !listed.at(level).isFailure();
    }

    /** Listed only when a file is written. */
    private static final class BuiltIn {
        static final Set<String> IDS = Set.copyOf(Catalogue.builtIn().ids());
    }
}
