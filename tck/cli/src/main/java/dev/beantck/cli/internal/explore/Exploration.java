package dev.beantck.cli.internal.explore;

import dev.beantck.cli.internal.explore.compare.Comparison;
import dev.beantck.cli.internal.explore.compare.TargetPair;
import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.finding.FindingFiles;
import dev.beantck.cli.internal.explore.finding.Findings;
import dev.beantck.cli.internal.explore.generate.Dice;
import dev.beantck.cli.internal.explore.generate.Generator;
import dev.beantck.cli.internal.explore.shrink.Shrinking;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.text.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** One exploration: batches of scenarios on two targets, and what differs confirmed, shrunk, grouped and written. */
public final class Exploration {

    private static final int BATCH = 1000;

    /** So many scenarios share a pool of classes and the targets' JVMs. New ones bring new shapes and keep memory level. */
    private static final int ROUND = 10_000;

    private static final int RERUNS = 3;

    private final TargetPair targets;
    private final Vocabulary words;
    private final FindingFiles files;
    private final Findings findings = new Findings();
    private final Tally tally = new Tally();

    public Exploration(TargetPair targets, Level level, FindingFiles files) {
        this.words = new Vocabulary(targets, level);
        this.targets = targets;
        this.files = files;
    }

    /** Calls back after each batch, by when its findings are on disk. */
    public void run(long seed, int count, List<Scenario> originals, Runnable progress) {
        Dice dice = new Dice(seed);
        while (tally.scenarios < count) {
            int end = (int) Math.min(count, (long) tally.scenarios + ROUND);
            Generator generator = new Generator(dice, words, originals);
            while (tally.scenarios < end) {
                examine(batch(generator, Math.min(BATCH, end - tally.scenarios)));
                progress.run();
            }
            targets.left().refresh();
            targets.right().refresh();
        }
    }

    Tally tally() {
        return tally;
    }

    List<Findings.Finding> findings() {
        return findings.all();
    }

    /** Words that a target supports one by one may still be too much for it together. Such scenarios are replaced. */
    private List<Comparison> batch(Generator generator, int size) {
        List<Comparison> ran = new ArrayList<>();
        for (int offered = 0; ran.size() < size; ) {
            if (offered >= BATCH && ran.isEmpty()) {
                throw new InputException("%s and %s support none of the generated scenarios"
                        .formatted(targets.left().name(), targets.right().name()));
            }
            List<Scenario> more =
                    Stream.generate(generator::next).limit(size - ran.size()).toList();
            offered += more.size();
            List<Scenario> fair = more.stream().filter(targets::isFair).toList();
            List<Scenario> wanted = fair.stream()
                    .filter(scenario -> !words.avoidsAsQuirk(scenario))
                    .toList();
            List<Comparison> supported = targets.compare(wanted).stream()
                    .filter(Comparison::isSupported)
                    .toList();
            tally.aboutSpring += more.size() - fair.size();
            tally.quirks += fair.size() - wanted.size();
            tally.unsupported += wanted.size() - supported.size();
            ran.addAll(supported);
        }
        return ran;
    }

    private void examine(List<Comparison> batch) {
        tally.scenarios += batch.size();
        batch.forEach(comparison -> comparison.fault().ifPresent(message -> noteFault(comparison, message)));
        List<Comparison> differences =
                batch.stream().filter(words::showsDifference).toList();
        tally.afterFailure += (int) batch.stream().filter(Comparison::differs).count() - differences.size();
        List<Comparison> confirmed = repeatable(differences);
        tally.differing += confirmed.size();
        List<Comparison> suspects = confirmed.stream()
                .sorted(Comparator.comparingInt(Shrinking::size))
                .filter(findings::wants)
                .toList();
        List<Comparison> shrunk = Shrinking.shrink(suspects, targets, words);
        List<Comparison> steady = shrunk;
        for (int i = 0; i < RERUNS; i++) {
            steady = repeatable(steady);
        }
        for (int i = 0; i < shrunk.size(); i++) {
            if (steady.contains(shrunk.get(i))) {
                findings.add(suspects.get(i), shrunk.get(i)).ifPresent(files::write);
            }
        }
    }

    private List<Comparison> repeatable(List<Comparison> differences) {
        Iterator<Comparison> reruns = targets.compare(
                        differences.stream().map(Comparison::scenario).toList())
                .iterator();
        List<Comparison> repeated = new ArrayList<>();
        for (Comparison difference : differences) {
            if (difference.isRepeatedBy(reruns.next())) {
                repeated.add(difference);
            } else if (tally.flaky++ == 0) {
                files.writeFlaky(difference);
            }
        }
        return repeated;
    }

    private void noteFault(Comparison comparison, String message) {
        if (tally.faulty++ == 0) {
            tally.firstFault = message + " (" + files.writeFault(comparison, message) + ")";
        }
    }
}
