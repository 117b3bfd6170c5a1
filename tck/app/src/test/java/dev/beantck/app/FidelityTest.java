package dev.beantck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.metrics.buffering.BufferingApplicationStartup;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The trace says what really happens, and recording changes none of it. */
class FidelityTest {

    @Property(tries = 150, seed = "7")
    void theTraceListsTheCallbacksOfAnUnrecordedRun(@ForAll long seed) {
        List<String> plain = new ArrayList<>();
        try (var context = randomApplication(seed, plain)) {
            context.refresh();
        }
        List<String> recorded = new ArrayList<>();
        List<String> trace;
        try (var context = Traces.started(randomApplication(seed, recorded))) {
            trace = Traces.read(context, false);
        }

        assertThat(recorded).isEqualTo(plain);
        assertThat(Traces.starting(trace, "create", "initialize", "destroy")).isEqualTo(plain);
    }

    @Test
    void theApplicationsOwnStartupListenerStaysVisibleAndHearsEveryStep() {
        assertThat(stepsHeard(LifecycleGuard::record))
                .contains("spring.beans.instantiate")
                .containsAll(stepsHeard(context -> {}));
    }

    private static List<String> stepsHeard(Consumer<ConfigurableApplicationContext> preparation) {
        var listener = new BufferingApplicationStartup(1000);
        try (var context = Traces.contextOf(StartupCondition.class)) {
            context.setApplicationStartup(listener);
            preparation.accept(context);
            context.refresh();
            assertThat(context.getBean(StartupCondition.class).seen).isSameAs(listener);
            assertThat(context.getBeanFactory().getApplicationStartup()).isSameAs(listener);
        }
        return listener.getBufferedTimeline().getEvents().stream()
                .map(event -> event.getStartupStep().getName())
                .toList();
    }

    /** Beans that refer to each other at random, cycles included. Some are lazy, and only some are disposable. */
    private static GenericApplicationContext randomApplication(long seed, List<String> calls) {
        Random random = new Random(seed);
        var context = new GenericApplicationContext();
        int size = 2 + random.nextInt(10);
        for (int i = 0; i < size; i++) {
            String name = "bean" + i;
            var definition = random.nextBoolean()
                    ? new RootBeanDefinition(Node.class, () -> new Node(name, calls))
                    : new RootBeanDefinition(DisposableNode.class, () -> new DisposableNode(name, calls));
            ManagedList<RuntimeBeanReference> peers = new ManagedList<>();
            random.ints(random.nextInt(3), 0, size).forEach(peer -> peers.add(new RuntimeBeanReference("bean" + peer)));
            definition.getPropertyValues().add("peers", peers);
            definition.setLazyInit(i > 0 && random.nextInt(4) == 0);
            context.registerBeanDefinition(name, definition);
        }
        return context;
    }

    static class StartupCondition implements BeanDefinitionRegistryPostProcessor {
        Object seen;

        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
            seen = ((ConfigurableListableBeanFactory) registry).getApplicationStartup();
        }
    }

    public static class Node implements InitializingBean {
        final String name;
        final List<String> calls;

        Node(String name, List<String> calls) {
            this.name = name;
            this.calls = calls;
            calls.add("create " + name);
        }

        public void setPeers(List<Node> peers) {}

        @Override
        public void afterPropertiesSet() {
            calls.add("initialize " + name);
        }
    }

    public static class DisposableNode extends Node implements DisposableBean {
        DisposableNode(String name, List<String> calls) {
            super(name, calls);
        }

        @Override
        public void destroy() {
            calls.add("destroy " + name);
        }
    }
}
