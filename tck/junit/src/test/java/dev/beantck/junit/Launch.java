package dev.beantck.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** A run of some suites in a JUnit of its own, which sees only the given properties. */
record Launch(EngineExecutionResults results, String output) {

    static Launch of(Map<String, String> properties, Class<?>... suites) {
        EngineTestKit.Builder junit = EngineTestKit.engine("junit-jupiter").configurationParameters(properties);
        Stream.of(suites).forEach(suite -> junit.selectors(selectClass(suite)));
        PrintStream console = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, UTF_8));
        try {
            return new Launch(junit.execute(), output.toString(UTF_8));
        } finally {
            System.setOut(console);
        }
    }

    List<String> passed() {
        return names(results.testEvents().succeeded());
    }

    List<String> failed() {
        return names(results.testEvents().failed());
    }

    /** What ended each test of that name. */
    List<Throwable> thrownBy(String test) {
        return thrown(results.testEvents().finished(), test::equals);
    }

    /** The messages of failures outside any test. */
    List<String> suiteFailures() {
        return thrown(results.containerEvents().failed(), any -> true).stream()
                .map(Throwable::getMessage)
                .toList();
    }

    boolean succeeded() {
        return results.allEvents().failed().count() == 0;
    }

    private static List<String> names(Events events) {
        return events.map(event -> event.getTestDescriptor().getDisplayName()).toList();
    }

    private static List<Throwable> thrown(Events events, Predicate<String> name) {
        return events.filter(event -> name.test(event.getTestDescriptor().getDisplayName()))
                .flatMap(event -> event.getRequiredPayload(TestExecutionResult.class).getThrowable().stream())
                .toList();
    }
}
