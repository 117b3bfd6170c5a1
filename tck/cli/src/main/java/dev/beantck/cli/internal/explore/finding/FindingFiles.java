package dev.beantck.cli.internal.explore.finding;

import dev.beantck.cli.internal.explore.compare.Comparison;
import dev.beantck.cli.internal.explore.compare.Symptom;
import dev.beantck.cli.internal.explore.compare.TargetPair;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.verdict.Explanation;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.ApprovedTraces;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.catalogue.RuleFile;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.TextFiles;
import dev.beantck.fixtures.internal.yaml.RuleWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Writes each finding as a rule file, with Spring's trace approved beside it and the difference as a diff. */
public record FindingFiles(Path folder, TargetPair targets, long seed, Level level) {

    /** Finds out now, and not with the first finding. */
    public void requireWritable() {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(folder + ": cannot write: " + existing + " is no writable folder");
        }
    }

    /** The rule's id within the folder. Each pair of targets and each seed has an area, so runs can share a folder. */
    public String idOf(Findings.Finding finding) {
        return area() + "/" + finding.name;
    }

    public Path pathOf(Findings.Finding finding) {
        return folder.resolve(idOf(finding) + ".yaml");
    }

    /** The rule comes last, so that an interruption leaves no rule without its trace. */
    public void write(Findings.Finding finding) {
        Comparison difference = finding.smallest;
        RuleFile file = new RuleFile(idOf(finding), pathOf(finding));
        file.store(approvable(difference));
        TextFiles.write(folder.resolve(file.id() + ".diff"), String.join("\n", diff(difference)) + "\n");
        TextFiles.write(file.path(), ruleText(statement(finding.symptom), difference));
    }

    /** Keeps a scenario on which an adapter or the kit failed, under a name that no folder of rules picks up. */
    public Path writeFault(Comparison faulty, String message) {
        Path file = folder.resolve(area()).resolve("error.yaml.txt");
        TextFiles.write(file, ruleText("No verdict, because " + message, faulty));
        return file;
    }

    /** Keeps a difference that a rerun did not repeat, in the same way. */
    public void writeFlaky(Comparison flaky) {
        String rule = ruleText("A rerun went differently.", flaky);
        TextFiles.write(flakyPath(), rule + "# " + String.join("\n# ", diff(flaky)) + "\n");
    }

    public Path flakyPath() {
        return folder.resolve(area()).resolve("flaky.yaml.txt");
    }

    private String area() {
        return (targets.left().name() + "-vs-" + targets.right().name() + "-seed-" + seed + levelAfter("-"))
                .replace("spring:", "")
                .replaceAll("[^\\w.-]", "-");
    }

    private String levelAfter(String prefix) {
        return level == Level.FULL ? "" : prefix + Words.of(level);
    }

    private String statement(Symptom symptom) {
        String left = targets.left().name();
        String right = targets.right().name();
        if (symptom.left().isEmpty() || symptom.right().isEmpty()) {
            boolean onLeft = symptom.right().isEmpty();
            return "%s shows '%s' where %s does not."
                    .formatted(onLeft ? left : right, symptom.left() + symptom.right(), onLeft ? right : left);
        }
        return symptom.left().equals(symptom.right())
                ? "%s and %s differ in '%s'.".formatted(left, right, symptom.left())
                : "%s shows '%s' where %s shows '%s'.".formatted(left, symptom.left(), right, symptom.right());
    }

    private String ruleText(String statement, Comparison comparison) {
        String source = "beantck explore %s %s --seed %s"
                        .formatted(targets.left().name(), targets.right().name(), seed)
                + levelAfter(" --level ");
        return RuleWriter.write(new Rule(
                area(),
                statement,
                Rule.Basis.OBSERVED,
                Rule.Rank.ORDINARY,
                source,
                Optional.empty(),
                Optional.empty(),
                comparison.scenario()));
    }

    /** Each Spring under its line, and the first of two that share one. With no Spring at all, the first target. */
    private ApprovedTraces approvable(Comparison difference) {
        NavigableMap<Profile, Trace> traces = new TreeMap<>();
        boolean noSpring =
                targets.left().line().isEmpty() && targets.right().line().isEmpty();
        if (difference.right() instanceof Outcome.Traced traced) {
            targets.right().line().ifPresent(line -> traces.put(line, traced.trace()));
        }
        if (difference.left() instanceof Outcome.Traced traced) {
            (noSpring ? Optional.of(Profile.newest()) : targets.left().line())
                    .ifPresent(line -> traces.put(line, traced.trace()));
        }
        return new ApprovedTraces(traces);
    }

    public List<String> diff(Comparison difference) {
        List<String> lines = new ArrayList<>();
        if (difference.left() instanceof Outcome.Died died) {
            lines.add(targets.left().name() + " " + died.cause());
        }
        if (difference.right() instanceof Outcome.Died died) {
            lines.add(targets.right().name() + " " + died.cause());
        }
        lines.addAll(Explanation.diff(
                targets.left().name(), difference.leftTrace(), targets.right().name(), difference.rightTrace()));
        return lines;
    }
}
