package dev.beantck.app;

import dev.beantck.app.internal.recording.StartupRecorder;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;

/**
 * Records every test context, guarded or not. Customizers are part of the cache key, so one that only guarded classes had
 * would start their context a second time.
 */
final class RecordingCustomizerFactory implements ContextCustomizerFactory {

    @Override
    public ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        return new AlwaysEqual();
    }

    private record AlwaysEqual() implements ContextCustomizer {

        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
            StartupRecorder.attachTo(context);
        }
    }
}
