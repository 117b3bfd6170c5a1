package dev.beantck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Configuration;
import dev.beantck.reference.annotation.Inject;
import dev.beantck.reference.annotation.OnEvent;
import dev.beantck.reference.annotation.PostConstruct;
import dev.beantck.reference.annotation.Resource;
import dev.beantck.reference.annotation.Value;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.SmartLifecycle;
import dev.beantck.reference.processor.AutoProxy;
import dev.beantck.reference.service.Messages;
import dev.beantck.reference.service.Multicaster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContextTest {
    private final List<String> log = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final ContextBuilder builder =
            Context.builder().annotations().settings(Settings.DEFAULT.withWarnings(warnings::add));

    @Test
    void annotatedApplicationRunsFromRefreshToClose() {
        try (Context context = builder.build()) {
            context.container().register("log", log);
            context.container().define("parts", Definition.of(Parts.class));
            context.container().define("engine", Definition.of(Engine.class));
            context.refresh();
            context.publish("ping");
        }

        assertThat(log)
                .containsExactly(
                        "initialize wheel", "ready with wheel at 3", "start", "heard ping", "stop", "dispose wheel");
        assertThat(warnings).isEmpty();
    }

    @Test
    void defaultServicesAreBeansToo() {
        try (Context context = builder.build()) {
            context.container().define("a", Part.definition(log).dependsOn(Messages.BEAN_NAME));
            context.refresh();

            assertThat(context.beans().get(Multicaster.BEAN_NAME)).isInstanceOf(Multicaster.class);
        }
    }

    @Test
    void failedRefreshDestroysWhatItCreated() {
        Context context = builder.build();
        context.container().define("a", Part.definition(log));
        context.container().define("b", Part.definition(log).dependsOn("missing"));

        assertThatThrownBy(context::refresh).hasRootCauseInstanceOf(NoSuchBean.class);

        assertThat(log).containsExactly("initialize a", "dispose a");
        assertThat(warnings).extracting(Warning::kind).containsExactly(Warning.Kind.REFRESH_FAILED);
        assertThatThrownBy(context::beans).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void undeclaredCheckedExceptionAlsoUndoesTheRefresh() {
        Context context = builder.build();
        Aware.OfName broken = name -> ContextTest.<RuntimeException>sneak(new IOException());
        context.container().define("a", Part.definition(log));
        context.container().define("b", Definition.of(new Recipe.Supply(Object.class, () -> broken)));

        assertThatThrownBy(context::refresh).hasMessageContaining("'b'").hasRootCauseInstanceOf(IOException.class);

        assertThat(log).containsExactly("initialize a", "dispose a");
    }

    @SuppressWarnings("unchecked") // As a bean written in Kotlin can.
    private static <T extends Throwable> void sneak(Throwable failure) throws T {
        throw (T) failure;
    }

    @Test
    void reloadingContextReplacesItsBeans() {
        Context context = builder.reloading(container -> container.define("a", Part.definition(log)))
                .build();
        context.refresh();
        context.refresh();

        assertThat(log).containsExactly("initialize a", "dispose a", "initialize a");
    }

    @Test
    void parentServesBeansAndHearsEvents() {
        Context parent = Context.builder().build();
        parent.container().define("a", Part.definition(log));
        parent.refresh();
        Context child = builder.parent(parent).build();
        child.refresh();
        parent.addListener(event -> log.add("heard " + event.getClass().getSimpleName()));

        assertThat(child.beans().get(Part.class).name).isEqualTo("a");
        child.close();
        assertThat(log).containsExactly("initialize a", "heard Closed");
    }

    @Test
    void beanMethodsAreDefinedInSourceOrder() {
        Context context = builder.build();
        context.container().define("numbers", Definition.of(Numbers.class));
        context.refresh();

        assertThat(context.beans().namesOf(Number.class)).containsExactly("one", "two", "three", "four");
    }

    @Test
    void eventMethodOfALazyBeanIsCalledThroughItsProxy() {
        Context context = builder.build();
        context.container().define("proxies", Definition.of(AutoProxy.class).property("beanNames", List.of("ear")));
        context.container().define("ear", Definition.of(Ear.class).argument(log).lazy(true));
        context.refresh();
        context.publish("ping");

        assertThat(log).containsExactly("heard ping");
        assertThat(context.beans().get("ear")).isNotInstanceOf(Ear.class);
    }

    interface Hearing {
        void hear(String event);
    }

    record Ear(List<String> log) implements Hearing {
        @OnEvent
        @Override
        public void hear(String event) {
            log.add("heard " + event);
        }
    }

    @Configuration
    static class Numbers {
        @Bean
        Long one() {
            return 10_000_000_000L;
        }

        @Bean
        static Double two() {
            return 2.5;
        }

        @Bean
        Integer three() {
            return 3;
        }

        @Bean
        Float four() {
            return 4.5f;
        }
    }

    @Configuration
    static class Parts {
        @Bean
        Part wheel(List<String> log) {
            return new Part(log);
        }
    }

    static class Engine implements SmartLifecycle {
        @Resource
        List<String> log;

        @Inject
        Part part;

        @Value("3")
        int speed;

        private boolean running;

        @PostConstruct
        void ready() {
            log.add("ready with " + part.name + " at " + speed);
        }

        @OnEvent
        void hear(String event) {
            log.add("heard " + event);
        }

        @Override
        public void start() {
            running = true;
            log.add("start");
        }

        @Override
        public void stop() {
            running = false;
            log.add("stop");
        }

        @Override
        public boolean isRunning() {
            return running;
        }
    }
}
