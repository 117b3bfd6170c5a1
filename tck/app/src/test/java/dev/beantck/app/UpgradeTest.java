package dev.beantck.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.PostConstruct;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.SpringVersion;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

/** Real differences between Spring releases. The build runs every test of this module on 6.2.19 and on the newest. */
class UpgradeTest {

    @Test
    void runsOnTheSpringThatTheBuildMeant() {
        assertThat(SpringVersion.getVersion())
                .isEqualTo(System.getProperty("expected.spring", SpringVersion.getVersion()));
    }

    @Test
    void reportsAnAsyncBeanInAFieldCycleAsInitializedTwice() {
        try (var context = Traces.started(Traces.contextOf(Asynchronous.class, Mailer.class, Billing.class))) {
            assertThat(context.getBean(Asynchronous.class).mailerStarts).isEqualTo(2);
            assertThat(Traces.read(context, false))
                    .containsSubsequence(
                            "initialize mailer: @PostConstruct start",
                            "fail mailer",
                            "initialize mailer: @PostConstruct start",
                            "initialized twice mailer: 2 instances")
                    .filteredOn(line -> line.startsWith("wrapped") || line.startsWith("never destroyed"))
                    .containsExactly(
                            "wrapped mailer: class proxy with AnnotationAsyncExecutionInterceptor",
                            "never destroyed mailer: an initialized instance was dropped");
        }
    }

    @Test
    void flagsJavaxAnnotationsExactlyWhereSpringIgnoresThem() {
        try (var context = Traces.started(Traces.contextOf(Legacy.class))) {
            List<String> trace =
                    Traces.starting(Traces.read(context, false), "initialize", "destroy", "ignored", "never");
            List<String> violations = LifecyclePitfalls.ALL
                    .evaluate(new ClassFileImporter().importClasses(Legacy.class))
                    .getFailureReport()
                    .getDetails();

            assertThat(context.getBean(Legacy.class).opened).isEqualTo(Traces.onSpring6());
            if (Traces.onSpring6()) {
                assertThat(trace)
                        .containsExactly("initialize legacy: @PostConstruct open", "destroy legacy: @PreDestroy shut");
                assertThat(violations).isEmpty();
            } else {
                assertThat(trace)
                        .containsExactly(
                                "initialize legacy",
                                "ignored legacy: @javax.annotation.PostConstruct open is never called",
                                "ignored legacy: @javax.annotation.PreDestroy shut is never called",
                                "never destroyed legacy: Spring does not see its destroy method");
                assertThat(violations)
                        .hasSize(2)
                        .allMatch(text -> text.contains("initialization/javax-annotations-ignored"));
            }
        }
    }

    @EnableAsync
    static class Asynchronous {
        int mailerStarts;
    }

    static class Mailer {
        @Autowired
        Asynchronous counter;

        @Autowired
        Billing billing;

        @PostConstruct
        void start() {
            counter.mailerStarts++;
        }

        @Async
        public void send() {}
    }

    static class Billing {
        @Autowired
        Mailer mailer;
    }

    static class Legacy {
        boolean opened;

        @javax.annotation.PostConstruct
        void open() {
            opened = true;
        }

        @javax.annotation.PreDestroy
        void shut() {}
    }
}
