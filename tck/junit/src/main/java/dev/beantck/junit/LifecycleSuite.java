package dev.beantck.junit;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Runs every rule on one container, as a test named by the rule's id.
 *
 * <pre>{@code
 * class MiniConformanceTest extends LifecycleSuite {
 *     protected ContainerAdapter adapter() {
 *         return new MiniAdapter();
 *     }
 * }
 * }</pre>
 *
 * <p>An unsupported rule and a known failure are aborted tests. The class fails if no rule passed. Each setting has a
 * property, which wins over the method; give it as a system property or as a JUnit configuration parameter.
 * {@code -Dbeantck.record} writes the {@link #knownFailures} file, and nothing else is written outside the build folder.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Execution(ExecutionMode.SAME_THREAD)
@ExtendWith(Overrides.Resolver.class)
public abstract class LifecycleSuite {

    private @Nullable SuiteRun run;

    protected LifecycleSuite() {}

    /** The container under test. */
    protected abstract ContainerAdapter adapter();

    /** Globs such as {@code shortcut/*} for the rules to run; none means all. Property {@code beantck.rule}, with commas. */
    protected List<String> ruleGlobs() {
        return List.of();
    }

    /** A folder of your own rules, which run beside the built-in ones. Property {@code beantck.rules}. */
    protected Optional<Path> ownRules() {
        return Optional.empty();
    }

    /**
     * {@code essential} for the rules that matter most, {@code ordinary} for all but Spring's quirks, {@code documented} for
     * what its documentation promises, or {@code full}. Property {@code beantck.level}.
     */
    protected String level() {
        return Words.of(Level.FULL);
    }

    /** The Spring line to match, such as {@code 6.2}; by default the newest. Property {@code beantck.profile}. */
    protected String profile() {
        return Profile.newest().line();
    }

    /** For one rule; zero for none, the default under a debugger. Property {@code beantck.timeout}, in seconds. */
    protected Duration timeout() {
        return SuiteSettings.isDebugged() ? Duration.ZERO : Duration.ofSeconds(30);
    }

    /**
     * How often a rule must pass in a row. More runs expose a container that is right by the luck of hash order.
     * Property {@code beantck.repeat}.
     */
    protected int repeat() {
        return 1;
    }

    /** The failures that you accept, if the file exists. Property {@code beantck.knownFailures}. */
    protected Path knownFailures() {
        return Path.of("src", "test", "resources", getClass().getSimpleName() + ".known-failures.yaml");
    }

    /**
     * The class name of the ApprovalTests reporter that opens your diff tool on a mismatch, such as
     * {@code org.approvaltests.reporters.DiffReporter}. Property {@code beantck.reporter}.
     */
    protected Optional<String> reporter() {
        return Optional.empty();
    }

    @TestFactory
    final DynamicContainer rules(Overrides overrides) {
        run = new SuiteRun(getClass(), new SuiteSettings(this, overrides), this::adapter);
        // Surefire before 3.5 takes the name of a test's parent for that of its class.
        return DynamicContainer.dynamicContainer(getClass().getName(), run.tests());
    }

    @AfterAll
    final void summary() {
        if (run != null) {
            run.finish();
        }
    }
}
