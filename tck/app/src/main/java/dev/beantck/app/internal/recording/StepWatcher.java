package dev.beantck.app.internal.recording;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.core.metrics.ApplicationStartup;
import org.springframework.core.metrics.StartupStep;

/**
 * Reads the bean factory's start-up steps, which tell what no processor can see: which factory processor is running, where
 * the making of a bean begins and ends, and whether it failed. Every step also reaches the application's own listener.
 */
final class StepWatcher implements ApplicationStartup {

    private static final String BEAN = "spring.beans.instantiate";
    private static final String REGISTRY_PROCESSOR = "spring.context.beandef-registry.post-process";
    private static final String FACTORY_PROCESSOR = "spring.context.bean-factory.post-process";

    private final ConfigurableBeanFactory factory;
    private final ApplicationStartup original;
    private final StartupNotes notes;

    StepWatcher(ConfigurableBeanFactory factory, StartupNotes notes) {
        this.factory = factory;
        this.original = factory.getApplicationStartup();
        this.notes = notes;
    }

    void install() {
        if (factory.getApplicationStartup() == original) {
            factory.setApplicationStartup(this);
        }
    }

    void uninstall() {
        if (factory.getApplicationStartup() == this) {
            factory.setApplicationStartup(original);
        }
    }

    @Override
    public StartupStep start(String name) {
        // Conditions are evaluated in this step, and Actuator has one that looks for its own listener.
        boolean hide = name.equals(REGISTRY_PROCESSOR) && original != ApplicationStartup.DEFAULT;
        if (hide) {
            uninstall();
        }
        return new Step(name, original.start(name), hide);
    }

    private final class Step implements StartupStep {

        private final String name;
        private final StartupStep step;
        private final boolean hidden;
        private @Nullable Life life;
        private boolean failed;

        Step(String name, StartupStep step, boolean hidden) {
            this.name = name;
            this.step = step;
            this.hidden = hidden;
        }

        @Override
        public StartupStep tag(String key, String value) {
            if (name.equals(BEAN) && key.equals("beanName")) {
                life = notes.lookupBegan(BeanFactoryUtils.transformedBeanName(value));
            }
            failed |= key.equals("exception");
            step.tag(key, value);
            return this;
        }

        @Override
        public StartupStep tag(String key, Supplier<String> value) {
            if (key.equals("postProcessor") && (name.equals(REGISTRY_PROCESSOR) || name.equals(FACTORY_PROCESSOR))) {
                notes.factoryProcessorCalled(new FactoryCall(name.equals(REGISTRY_PROCESSOR), value));
            }
            step.tag(key, value);
            return this;
        }

        @Override
        public void end() {
            if (life != null) {
                notes.lookupEnded(life, failed);
            }
            if (hidden) {
                install();
            }
            step.end();
        }

        @Override
        public String getName() {
            return step.getName();
        }

        @Override
        public long getId() {
            return step.getId();
        }

        @Override
        public @Nullable Long getParentId() {
            return step.getParentId();
        }

        @Override
        public Tags getTags() {
            return step.getTags();
        }
    }
}
