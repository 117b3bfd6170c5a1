package dev.beantck.mutation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.mutationtest.ClassMutationResults;
import org.pitest.mutationtest.ListenerArguments;
import org.pitest.mutationtest.MutationResultListener;
import org.pitest.mutationtest.MutationResultListenerFactory;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;
import org.pitest.mutationtest.config.Services;
import org.pitest.mutationtest.config.ServicesFromClassLoader;

/** PIT's own plugins, with the choice of mutants, the order of the rules and the receiver of results added. */
final class Plugins implements Services {

    static final String OUTPUT_FORMAT = "results";

    private final Services stock = new ServicesFromClassLoader(Plugins.class.getClassLoader());
    private final List<Object> own;

    Plugins(MutantFilter filter, Results earlier, Consumer<ClassMutationResults> results) {
        this.own = List.of(filter, new EarlierKillerFirst(earlier), new Receiver(results));
    }

    @Override
    public <S> Collection<S> load(Class<S> kind) {
        List<S> plugins = new ArrayList<>(stock.load(kind));
        own.stream().filter(kind::isInstance).map(kind::cast).forEach(plugins::add);
        return plugins;
    }

    /** Changes only how soon a mutant is killed: every covering rule still runs until one fails. */
    private record EarlierKillerFirst(Results earlier) implements TestPrioritiserFactory {

        @Override
        public TestPrioritiser makeTestPrioritiser(Properties settings, CodeSource code, CoverageDatabase coverage) {
            TestPrioritiser fastestFirst = new DefaultTestPrioritiser(coverage);
            return mutant -> {
                String killer =
                        earlier.entryOf(mutant).map(Results.Entry::killer).orElse("");
                return fastestFirst.assignTests(mutant).stream()
                        .sorted(Comparator.comparing(
                                test -> !RuleTests.ruleOf(test.getName()).equals(killer)))
                        .toList();
            };
        }

        @Override
        public String description() {
            return "The earlier killer first";
        }
    }

    private record Receiver(Consumer<ClassMutationResults> results)
            implements MutationResultListenerFactory, MutationResultListener {

        @Override
        public void handleMutationResult(ClassMutationResults ofOneClass) {
            results.accept(ofOneClass);
        }

        @Override
        public void runStart() {}

        @Override
        public void runEnd() {}

        @Override
        public MutationResultListener getListener(Properties settings, ListenerArguments arguments) {
            return this;
        }

        @Override
        public String name() {
            return OUTPUT_FORMAT;
        }

        @Override
        public String description() {
            return "The file of results";
        }
    }
}
