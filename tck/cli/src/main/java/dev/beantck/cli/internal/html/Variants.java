package dev.beantck.cli.internal.html;

import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Result.Traces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The different traces that the targets gave for one rule. Two traces are alike if they agree in the details that both
 * targets report, so a container does not differ from Spring merely by having no exception types in its trace.
 */
final class Variants {
    private static final int LETTERS = 26;

    /** A trace, and the targets that gave it. */
    record Variant(String letter, String targets, Traces traces) {}

    private record Alike(Traces traces, TreeSet<Integer> columns) {}

    private final List<String> targets;
    private final List<Alike> groups = new ArrayList<>();

    private Variants(List<String> targets) {
        this.targets = targets;
    }

    /** The fullest traces found the groups, from the right, so that in a matrix A is the newest Spring's. */
    static Variants of(List<String> targets, List<Result> results) {
        Variants variants = new Variants(targets);
        Comparator<Integer> byDetail = Comparator.comparing(column ->
                results.get(column).comparison().orElseThrow().details().size());
        IntStream.range(0, results.size())
                .filter(column -> results.get(column).comparison().isPresent())
                .boxed()
                .sorted(byDetail.thenComparing(Comparator.naturalOrder()).reversed())
                .forEachOrdered(column ->
                        variants.add(column, results.get(column).comparison().orElseThrow()));
        return variants;
    }

    boolean areSeveral() {
        return groups.size() > 1;
    }

    Optional<String> letterOf(int column) {
        return groups.stream()
                .filter(group -> areSeveral() && group.columns().contains(column))
                .map(this::letter)
                .findFirst();
    }

    List<Variant> otherThanThatOf(int column) {
        return groups.stream()
                .filter(group -> !group.columns().contains(column))
                .map(group -> new Variant(
                        letter(group),
                        group.columns().stream().map(targets::get).collect(Collectors.joining(", ")),
                        group.traces()))
                .toList();
    }

    private void add(int column, Traces traces) {
        groups.stream()
                .filter(group -> areAlike(group.traces(), traces))
                .findFirst()
                .ifPresentOrElse(
                        group -> group.columns().add(column),
                        () -> groups.add(new Alike(traces, new TreeSet<>(List.of(column)))));
    }

    private static boolean areAlike(Traces one, Traces other) {
        return one.actual().keepingOnly(other.details()).equals(other.actual().keepingOnly(one.details()));
    }

    private String letter(Alike group) {
        int index = groups.indexOf(group);
        return index < LETTERS ? Character.toString('A' + index) : String.valueOf(index + 1);
    }
}
