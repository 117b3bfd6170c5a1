package dev.beantck.app;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.ContextHierarchy;
import org.springframework.test.context.junit.jupiter.SpringExtension;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

/** Runs the sample test classes below as JUnit would. The build leaves nested classes alone. */
class GuardLifecycleTest {

    private static final String APPROVED = "src/test/resources/shared-context.approved.txt";

    @Test
    void guardedAndUnguardedClassesShareOneContextThatStaysOpen() {
        run(false, Unguarded.class).assertStatistics(tests -> tests.succeeded(1).failed(0));
        run(true, Guarded.class, AlsoGuarded.class, Unguarded.class)
                .assertStatistics(tests -> tests.succeeded(3).failed(0));

        assertThat(Shared.starts).hasValue(1);
        assertThat(Shared.stops).hasValue(0);
    }

    @Test
    void aClassWithoutAnApprovedFileFailsOnceAndNamesTheFile() {
        Events tests = run(true, Unapproved.class)
                .assertStatistics(all -> all.succeeded(1).failed(1));

        assertThat(failureIn(tests))
                .contains(Path.of("src/test/resources/dev/beantck/app/GuardLifecycleTest.Unapproved.approved.txt")
                        .toString());
    }

    @Test
    void aClassWithOnlyNestedTestsIsGuardedToo() {
        assertThat(failureIn(run(false, OnlyNested.class))).contains("GuardLifecycleTest.OnlyNested.approved.txt");
    }

    @Test
    void aHierarchyIsRecordedLevelByLevelWithTheAnnotationsSettings() {
        assertThat(failureIn(run(false, Hierarchy.class)))
                .containsSubsequence("context 1", "internalEventListenerFactory", "context 2");
    }

    private static Events run(boolean parallel, Class<?>... classes) {
        return EngineTestKit.engine("junit-jupiter")
                .configurationParameter("junit.jupiter.execution.parallel.enabled", String.valueOf(parallel))
                .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
                .configurationParameter(
                        "junit.jupiter.execution.parallel.config.executor-service", "worker_thread_pool")
                .selectors(
                        Stream.of(classes).map(DiscoverySelectors::selectClass).toArray(ClassSelector[]::new))
                .execute()
                .testEvents();
    }

    private static String failureIn(Events tests) {
        return tests.failed()
                .list()
                .get(0)
                .getRequiredPayload(TestExecutionResult.class)
                .getThrowable()
                .orElseThrow()
                .getMessage();
    }

    @Configuration("shared")
    static class Shared {
        static final AtomicInteger starts = new AtomicInteger();
        static final AtomicInteger stops = new AtomicInteger();

        @PostConstruct
        void start() {
            starts.incrementAndGet();
        }

        @PreDestroy
        void stop() {
            stops.incrementAndGet();
        }

        @Bean
        @Lazy
        DisposableBean lazy() {
            return () -> {};
        }
    }

    static class Other {}

    static class Child {}

    @SpringBootTest(classes = Shared.class, properties = "spring.main.banner-mode=off")
    static class Unguarded {
        @Test
        void makesALazyBean(ApplicationContext context) {
            assertThat(context.getBean("lazy")).isNotNull();
        }
    }

    @SpringBootTest(classes = Shared.class, properties = "spring.main.banner-mode=off")
    @GuardLifecycle(approved = APPROVED)
    static class Guarded {
        @Test
        void one() {}
    }

    @SpringBootTest(classes = Shared.class, properties = "spring.main.banner-mode=off")
    @GuardLifecycle(approved = APPROVED)
    static class AlsoGuarded {
        @Test
        void two() {}
    }

    @SpringJUnitConfig(Other.class)
    @GuardLifecycle
    abstract static class Base {}

    static class Unapproved extends Base {
        @Test
        void one() {}

        @Test
        void two() {}
    }

    @SpringJUnitConfig(Other.class)
    @GuardLifecycle
    static class OnlyNested {
        @Nested
        class Inner {
            @Test
            void one() {}
        }
    }

    @ContextHierarchy({@ContextConfiguration(classes = Other.class), @ContextConfiguration(classes = Child.class)})
    @ExtendWith(SpringExtension.class)
    @GuardLifecycle(packages = "org.springframework", exactOrder = true)
    static class Hierarchy {
        @Test
        void one() {}
    }
}
