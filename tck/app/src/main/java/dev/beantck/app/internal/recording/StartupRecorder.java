package dev.beantck.app.internal.recording;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.PriorityOrdered;

/**
 * Records one context from its first factory processor to its refreshed event, and then stops watching.
 * It defines no bean, asks for none and takes no part in destruction.
 */
public final class StartupRecorder
        implements BeanDefinitionRegistryPostProcessor, ApplicationListener<ContextRefreshedEvent>, PriorityOrdered {

    private final AbstractApplicationContext context;
    private @Nullable StartupNotes notes;
    private volatile @Nullable Recording recording;

    private StartupRecorder(AbstractApplicationContext context) {
        this.context = context;
    }

    /** Prepares a context that has not been refreshed. A second call does nothing. */
    public static void attachTo(ApplicationContext context) {
        if (context instanceof AbstractApplicationContext standard
                && of(context).isEmpty()) {
            StartupRecorder recorder = new StartupRecorder(standard);
            standard.getBeanFactoryPostProcessors().add(0, recorder);
            standard.addApplicationListener(recorder);
        }
    }

    /** The recording of this context; empty unless it was prepared and has started. */
    public static Optional<Recording> recordingOf(ApplicationContext context) {
        return of(context).map(recorder -> recorder.recording);
    }

    private static Optional<StartupRecorder> of(ApplicationContext context) {
        if (context instanceof AbstractApplicationContext standard) {
            for (BeanFactoryPostProcessor processor : standard.getBeanFactoryPostProcessors()) {
                if (processor instanceof StartupRecorder recorder) {
                    return Optional.of(recorder);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        if (registry instanceof DefaultListableBeanFactory factory) {
            recording = null;
            notes = new StartupNotes(factory);
            notes.open();
        }
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}

    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        // A parent also hears its children's events.
        if (event.getApplicationContext() == context && notes != null) {
            recording = notes.close(List.copyOf(context.getBeanFactoryPostProcessors()));
            notes = null;
        }
    }

    @Override
    public boolean supportsAsyncExecution() {
        return false;
    }

    /** Ahead of other listeners, which may start threads that race to create lazy beans. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
