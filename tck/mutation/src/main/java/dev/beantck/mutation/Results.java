package dev.beantck.mutation;

import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitest.mutationtest.DetectionStatus;
import org.pitest.mutationtest.MutationResult;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.MutationIdentifier;

/** What became of each mutant, kept as a file of tab-separated lines. */
final class Results {

    /** The killer is a rule's id, or empty. The key holds for as long as the mutated method is unchanged. */
    record Entry(
            DetectionStatus status, String type, String method, int line, String fault, String killer, String key) {

        static Entry of(MutationResult result) {
            MutationDetails mutant = result.getDetails();
            String killer = result.getKillingTest().map(RuleTests::ruleOf).orElse("");
            return new Entry(
                    killer.endsWith(RuleTests.HUNG) ? DetectionStatus.TIMED_OUT : result.getStatus(),
                    mutant.getClassName().getNameWithoutPackage().asJavaName(),
                    Methods.methodOf(mutant),
                    mutant.getLineNumber(),
                    mutant.getDescription(),
                    killer.replace(RuleTests.HUNG, ""),
                    keyOf(mutant));
        }

        static Entry parse(String text) {
            String[] f = text.split("\t", -1);
            return new Entry(DetectionStatus.valueOf(f[0]), f[1], f[2], Integer.parseInt(f[3]), f[4], f[5], f[6]);
        }

        String text() {
            return String.join("\t", status.name(), type, method, Integer.toString(line), fault, killer, key);
        }

        /** Narrower than PIT's own notion, which also counts a mutant whose JVM merely failed. */
        boolean isDetected() {
            return status == DetectionStatus.KILLED || status == DetectionStatus.TIMED_OUT;
        }
    }

    private final Map<String, Entry> entries = new HashMap<>();

    static Results readIfPresent(Path file) throws IOException {
        Results results = new Results();
        if (Files.exists(file)) {
            Files.readAllLines(file).stream().map(Entry::parse).forEach(results::add);
        }
        return results;
    }

    void add(Entry entry) {
        entries.put(entry.key(), entry);
    }

    boolean knows(Entry entry) {
        return entries.containsKey(entry.key());
    }

    Optional<Entry> entryOf(MutationDetails mutant) {
        return Optional.ofNullable(entries.get(keyOf(mutant)));
    }

    List<Entry> entries() {
        return entries.values().stream()
                .sorted(Comparator.comparing(Entry::type)
                        .thenComparing(Entry::line)
                        .thenComparing(Entry::key))
                .toList();
    }

    void write(Path file) {
        TextFiles.write(
                file, entries().stream().map(entry -> entry.text() + "\n").collect(Collectors.joining()));
    }

    static String score(Collection<Entry> entries) {
        long detected = entries.stream().filter(Entry::isDetected).count();
        return "%d of %d (%.1f%%)".formatted(detected, entries.size(), 100.0 * detected / entries.size());
    }

    private static String keyOf(MutationDetails mutant) {
        MutationIdentifier id = mutant.getId();
        String mutator = id.getMutator().substring(id.getMutator().lastIndexOf('.') + 1);
        return id.getClassName().asJavaName() + "#" + mutant.getMethod()
                + id.getLocation().getMethodDesc() + id.getIndexes() + mutator;
    }
}
