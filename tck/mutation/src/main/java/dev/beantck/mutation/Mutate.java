package dev.beantck.mutation;

import dev.beantck.fixtures.internal.text.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitest.mutationtest.DetectionStatus;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.tooling.EntryPoint;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.util.Glob;
import org.pitest.util.Verbosity;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code tck/measure/mutate}. It runs in the root of the checkout. */
@Command(
        name = "tck/measure/mutate",
        description = "Plants faults in a container and counts those that the rules catch.")
public final class Mutate implements Callable<Integer> {

    /** Lines that call these are not mutated. The second is Spring's log of start-up steps. */
    private static final List<String> LOGGING = List.of(
            "org.apache.commons.logging",
            "org.springframework.core.metrics",
            "java.util.logging",
            "java.lang.System$Logger");

    @Parameters(paramLabel = "reference|spring", description = "The container to mutate.")
    private Subject subject = Subject.REFERENCE;

    @Option(names = "--survivors", description = "Skip the mutants that a rule has killed in an earlier run.")
    private boolean survivors;

    @Option(names = "--rule", paramLabel = "GLOB", description = "Run only these rules; implies --survivors.")
    private List<String> rules = new ArrayList<>();

    @Option(names = "--class", paramLabel = "GLOB", description = "Mutate only the classes with this simple name.")
    private String classes = "*";

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long a rule may take (default: 5).")
    private int timeout = 5;

    @Option(names = "--jobs", paramLabel = "N", description = "How many classes to work on at once (default: 1).")
    private int jobs = 1;

    @Option(names = "--apart", description = "Give each mutant a JVM of its own, for code whose results are cached.")
    private boolean apart;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Mutate())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println(failure instanceof InputException ? failure.getMessage() : failure);
                    return 2;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        Path file = subject.folder().resolve("mutants.tsv");
        Results earlier = Results.readIfPresent(file);
        boolean isFullRun = !skipsKilled() && classes.equals("*");
        Results results = isFullRun ? new Results() : Results.readIfPresent(file);
        System.out.println("Rules: " + RuleTests.catalogue(rules).ids().size());
        Methods methods = subject.methods();
        MutantFilter filter = new MutantFilter(methods.wanted().and(mutant -> isDue(mutant, earlier)));
        Plugins plugins = new Plugins(filter, earlier, ofOneClass -> {
            List<Results.Entry> entries =
                    ofOneClass.getMutations().stream().map(Results.Entry::of).toList();
            // That a few rules miss a mutant says less than what an earlier run found.
            entries.forEach(entry -> {
                if (rules.isEmpty() || entry.isDetected() || !results.knows(entry)) {
                    results.add(entry);
                }
            });
            results.write(file);
            System.out.println(entries.get(0).type() + ": " + Results.score(entries));
        });
        Optional<Exception> failure = new EntryPoint()
                .execute(new File("."), options(methods), new PluginServices(plugins), Map.of())
                .getError();
        if (failure.isPresent()) {
            throw failure.get();
        }
        System.out.println("Detected: " + Results.score(results.entries()) + " " + countsOf(results));
        System.out.println((isFullRun ? "Each mutant: " : "That includes earlier runs. Each mutant: ") + file);
        return 0;
    }

    private boolean skipsKilled() {
        return survivors || !rules.isEmpty();
    }

    private boolean isDue(MutationDetails mutant, Results earlier) {
        boolean settled = earlier.entryOf(mutant)
                .filter(entry -> entry.status() == DetectionStatus.KILLED)
                .isPresent();
        return new Glob(classes)
                        .matches(mutant.getClassName().getNameWithoutPackage().asJavaName())
                && !(skipsKilled() && settled);
    }

    private static Map<DetectionStatus, Long> countsOf(Results results) {
        return results.entries().stream()
                .collect(Collectors.groupingBy(Results.Entry::status, TreeMap::new, Collectors.counting()));
    }

    private ReportOptions options(Methods methods) {
        List<String> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .toList();
        ReportOptions options = new ReportOptions();
        options.setClassPathElements(classPath);
        options.setCodePaths(subject.code(classPath));
        options.setSourceDirs(List.of());
        options.setTargetClasses(methods.classes());
        options.setTargetTests(List.of(new Glob(RuleTests.class.getName())));
        options.setGroupConfig(new TestGroupConfig());
        options.setLoggingClasses(LOGGING);
        options.setDetectInlinedCode(true);
        options.setSkipFailingTests(true);
        options.setFailWhenNoMutations(false);
        options.setNumberOfThreads(jobs);
        options.setMutationUnitSize(apart ? 1 : 0);
        // The kit times each attempt. PIT's clock also covers compiling the probes, and is only a last resort.
        options.setTimeoutConstant((2L * timeout + 60) * 1000);
        options.setVerbosity(Verbosity.NO_SPINNER);
        options.setReportDir(subject.folder().toString());
        options.addOutputFormats(List.of(Plugins.OUTPUT_FORMAT));
        options.addChildJVMArgs(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms256m", "-Xmx1g"));
        options.addChildJVMArgs(RuleTests.jvmOptions(subject, rules, timeout));
        return options;
    }
}
