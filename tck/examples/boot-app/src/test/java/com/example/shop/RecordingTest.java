package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.app.LifecycleGuard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

/** Tests the guard itself on a real application. An application of your own needs nothing like it. */
class RecordingTest {

    private static final Path APPROVED = Path.of("src/test/resources/com/example/shop/LifecycleTest.approved.txt");

    @RepeatedTest(10)
    void theTraceIsTheSameInEveryRun() {
        try (ConfigurableApplicationContext context =
                shop().initializers(LifecycleGuard::record).run()) {
            LifecycleGuard.approvedIn(APPROVED).verify(context);
        }
    }

    @Test
    void callbacksComeInTheSameOrderWithAndWithoutRecording() throws IOException {
        List<String> plain = callbacksOf(shop());
        List<String> recorded = callbacksOf(shop().initializers(LifecycleGuard::record));

        assertThat(recorded).hasSizeGreaterThan(300).isEqualTo(plain);
        assertThat(plain)
                .containsSubsequence(Files.readAllLines(APPROVED).stream()
                        .filter(line -> line.startsWith("destroy "))
                        .map(line -> line.split(":")[0])
                        .toArray(String[]::new));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void recordingCausesNoWarning(CapturedOutput output) {
        try (ConfigurableApplicationContext context =
                shop().initializers(LifecycleGuard::record).run()) {
            context.getBeanFactory().createBean(PriceList.class);
        }

        assertThat(output).doesNotContain("BeanPostProcessorChecker");
    }

    private static SpringApplicationBuilder shop() {
        return new SpringApplicationBuilder(ShopApplication.class).properties("server.port=0");
    }

    private static List<String> callbacksOf(SpringApplicationBuilder application) {
        Witness witness = new Witness(new ArrayList<>());
        application
                .initializers(context -> context.getBeanFactory().addBeanPostProcessor(witness))
                .run()
                .close();
        return witness.calls();
    }

    /** Notes the callbacks of all beans, the framework's too. */
    private record Witness(List<String> calls) implements DestructionAwareBeanPostProcessor {

        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            note("before", name);
            return bean;
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            note("after", name);
            return bean;
        }

        /** Only beans that are destroyed anyway, or the witness would change the order itself. */
        @Override
        public boolean requiresDestruction(Object bean) {
            return bean instanceof DisposableBean || bean instanceof PriceList || bean instanceof Receipts;
        }

        @Override
        public void postProcessBeforeDestruction(Object bean, String name) {
            note("destroy", name);
        }

        private void note(String call, String name) {
            calls.add(call + " " + name.replaceAll("#\\p{XDigit}+", ""));
        }
    }
}
