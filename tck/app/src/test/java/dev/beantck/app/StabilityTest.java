package dev.beantck.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.app.scanned.Scanned;
import jakarta.annotation.Resource;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Orders that code decided are in the trace. Orders that the machine decided are not. */
class StabilityTest {

    private static final List<String> SORTED = scan(files -> {}, false);

    @Property(tries = 25, seed = "7")
    void theOrderOfScannedFilesDoesNotMatter(@ForAll long seed) {
        assertThat(scan(files -> Collections.shuffle(files, new Random(seed)), false))
                .isEqualTo(SORTED);
    }

    @Test
    void whereFilesComeSortedTheTraceIsWhatHappened() {
        List<String> exact = scan(files -> {}, true);

        // Property classes that nothing asks for are listed after the scanned beans.
        assertThat(SORTED)
                .containsExactlyInAnyOrderElementsOf(exact)
                .containsSubsequence(exact.stream()
                        .filter(line -> !line.endsWith("Settings"))
                        .toList());
    }

    @Test
    void exactOrderKeepsTheOrderOfScannedFiles() {
        assertThat(scan(Collections::reverse, true))
                .containsSubsequence(
                        "bean processor processorTwo", "bean processor processorOne", "create mail", "create api");
    }

    @Test
    void aSpringThatTakesScannedBeansInAnotherOrderIsShown() {
        var backwards = new DefaultListableBeanFactory() {
            @Override
            public void preInstantiateSingletons() {
                getBean("mail");
                super.preInstantiateSingletons();
            }
        };
        try (var context = new AnnotationConfigApplicationContext(backwards)) {
            context.register(Scanned.class);

            assertThat(Traces.read(Traces.started(context), false)).containsSubsequence("create mail", "create api");
        }
    }

    @Test
    void theOrderOfRegistrationMatters() {
        assertThat(Traces.of(Left.class, Right.class)).containsSubsequence("create left", "create right");
        assertThat(Traces.of(Right.class, Left.class)).containsSubsequence("create right", "create left");
    }

    @Test
    void theOrderOfResourceSettersDoesNotMatter() {
        assertThat(Traces.of(Setters.class, Left.class, Right.class))
                .containsSubsequence("create left", "create right");
        assertThat(Traces.of(Setters.class, Right.class, Left.class))
                .containsSubsequence("create right", "create left");
    }

    @Test
    void beansMadeInTheBackgroundComeLast() {
        assertThat(Traces.starting(Traces.of(Background.class, Left.class), "create", "initialize slow"))
                .endsWith("create slow in the background", "initialize slow in the background");
    }

    private static List<String> scan(Consumer<List<?>> fileSystem, boolean exact) {
        try (var context = Traces.contextOf(Scanned.class)) {
            context.setResourceLoader(new PathMatchingResourcePatternResolver() {
                @Override
                public org.springframework.core.io.Resource[] getResources(String pattern) throws IOException {
                    var files = super.getResources(pattern);
                    Arrays.sort(files, Comparator.comparing(file -> file.getFilename()));
                    fileSystem.accept(Arrays.asList(files));
                    return files;
                }
            });
            return Traces.read(Traces.started(context), exact);
        }
    }

    static class Left {}

    static class Right {}

    static class Setters {
        @Resource
        void setLeft(Left left) {}

        @Resource
        void setRight(Right right) {}
    }

    static class Background {
        @Bean
        static Executor bootstrapExecutor() {
            return task -> new Thread(task).start();
        }

        @Bean(bootstrap = Bean.Bootstrap.BACKGROUND)
        static Right slow() {
            return new Right();
        }
    }
}
