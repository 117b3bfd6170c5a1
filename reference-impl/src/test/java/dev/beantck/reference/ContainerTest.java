package dev.beantck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.callback.FactoryBean;
import dev.beantck.reference.processor.AutoProxy;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.service.Background;
import java.lang.reflect.Method;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContainerTest {
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Container container = Container.create(Settings.DEFAULT);

    private Definition part(String partner) {
        return Part.definition(log).property("partner", new Link.To(partner));
    }

    @Test
    void initCallbacksRunBetweenTheProcessorPasses() {
        container.addProcessor(new BeanProcessor() {
            @Override
            public Object beforeInit(Object bean, String name) {
                log.add("before");
                return bean;
            }

            @Override
            public Object afterInit(Object bean, String name) {
                return "wrapper";
            }
        });
        container.define("a", Part.definition(log).initMethod(new MethodChoice.Named("open")));

        assertThat(container.get("a")).isEqualTo("wrapper");
        container.destroySingletons();
        assertThat(log).containsExactly("before", "initialize a", "open a", "dispose a");
    }

    @Test
    void setterCycleResolves() {
        container.define("a", part("b"));
        container.define("b", part("a"));

        Part a = (Part) container.get("a");

        assertThat(((Part) a.partner).partner).isSameAs(a);
        assertThat(log).containsExactly("initialize b", "initialize a");
    }

    @Test
    void failureTakesTheCyclePartnerDownAndNamesTheCause() {
        container.define("a", part("b").initMethod(new MethodChoice.Named("missing")));
        container.define("b", part("a"));

        assertThatThrownBy(() -> container.get("a"))
                .isInstanceOf(CreationFailed.class)
                .hasMessageContaining("Cannot create 'a'")
                .hasMessageContaining("missing()");
        assertThat(log).containsExactly("initialize b", "initialize a", "dispose b");
    }

    @Test
    void prototypeCycleFails() {
        container.define("a", part("a").scope(Definition.PROTOTYPE));

        assertThatThrownBy(() -> container.get("a")).hasRootCauseInstanceOf(InCreation.class);
    }

    @Test
    void childDefinitionInheritsAndAliasSharesTheInstance() {
        container.define("base", Part.definition(log).with(Definition.Flag.ABSTRACT));
        container.define("a", new Definition().parent("base"));
        container.alias("a", "other");
        container.createSingletons();

        assertThat(container.get("other")).isSameAs(container.get(Part.class));
        assertThat(log).containsExactly("initialize a");
    }

    @Test
    void searchByTypeAsksABareFactoryBean() {
        container.define("text", Definition.of(TextFactory.class));

        assertThat(container.namesOf(String.class)).containsExactly("text");
        assertThat(container.get("text")).isEqualTo("product");
        assertThat(container.get("&text")).isInstanceOf(TextFactory.class);
    }

    @Test
    void nullBeanIsNullByNameAndMissingByType() {
        container.define("nothing", Definition.of(new Recipe.Supply(Part.class, () -> null)));

        assertThat(container.get("nothing")).isNull();
        assertThatThrownBy(() -> container.get(Part.class)).isInstanceOf(NoSuchBean.class);
    }

    @Test
    void backgroundBeanIsFinishedBeforeItIsInjected() {
        Context context = Context.builder().build();
        Container parallel = context.container();
        parallel.register(Background.BEAN_NAME, (Executor) task -> new Thread(task, "other").start());
        Recipe threadName =
                new Recipe.Supply(String.class, () -> Thread.currentThread().getName());
        parallel.define("slow", Definition.of(threadName).with(Definition.Flag.BACKGROUND));
        parallel.define("a", part("slow"));
        context.refresh();

        assertThat(parallel.get(Part.class).partner).isEqualTo("other");
    }

    @Test
    void racingThreadsShareOneSingleton() {
        container.define("a", part("b"));
        container.define("b", Part.definition(log));

        List<CompletableFuture<Object>> lookups = IntStream.range(0, 8)
                .mapToObj(
                        i -> CompletableFuture.supplyAsync(() -> container.get("a"), task -> new Thread(task).start()))
                .toList();

        assertThat(lookups.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(log).containsExactly("initialize b", "initialize a");
    }

    @Test
    void autoProxyInterceptsCallsButNotInitCallbacks() throws Exception {
        AutoProxy proxies = new AutoProxy() {
            @Override
            protected Object around(Method method, Callable<?> call) throws Exception {
                log.add("intercepted " + method.getName());
                return call.call();
            }
        };
        proxies.setBeanNames(List.of("a"));
        container.addProcessor(proxies);
        container.define("a", Part.definition(log));

        container.get(Disposable.class).dispose();

        assertThat(log).containsExactly("initialize a", "intercepted dispose", "dispose a");
    }

    @Test
    void definitionsThatLeadToThemselvesAreRefused() {
        container.define("own", Definition.of(new Recipe.InstanceMethod("own", "toString")));
        assertThat(container.typeOf("own")).isNull();
        assertThatThrownBy(() -> container.get("own")).isInstanceOf(InCreation.class);

        container.define("a", new Definition().parent("b"));
        container.define("b", new Definition().parent("a"));
        assertThatThrownBy(() -> container.get("a")).hasMessageContaining("cannot inherit");

        container.alias("x", "y");
        assertThatThrownBy(() -> container.alias("y", "x")).hasMessageContaining("would lead to itself");
    }

    @Test
    void innerBeanLeavesARegisteredSingletonOfItsNameAlone() {
        container.register("part", "registered");
        container.define("a", Part.definition(log).property("partner", new Link.Inner("part", Part.definition(log))));

        container.get("a");
        container.destroySingleton("a");

        assertThat(container.get("part")).isEqualTo("registered");
    }

    @Test
    void propertyWithoutASetterIsNamed() {
        container.define("a", Part.definition(log).property("colour", "red"));

        assertThatThrownBy(() -> container.get("a")).hasMessageContaining("colour, which has no setter");
    }

    @Test
    void plainValuesChooseTheClosestConstructorAndAreConverted() {
        container.define("text", Definition.of(StringBuilder.class).argument("16"));
        container.define("number", Definition.of(AtomicInteger.class).argument("16"));

        assertThat(container.get("text")).hasToString("16");
        assertThat(container.get(AtomicInteger.class)).hasValue(16);
    }

    @Test
    void executorOfAHiddenClassIsShutDown() {
        container.define(
                "pool", Definition.of(new Recipe.Supply(ExecutorService.class, Executors::newSingleThreadExecutor)));
        ExecutorService pool = container.get(ExecutorService.class);

        container.destroySingletons();

        assertThat(pool.isShutdown()).isTrue();
    }

    @Test
    void editOfADefinitionProcessorHoldsForEveryInstance() {
        container.addProcessor((DefinitionProcessor) (definition, type, name) -> {
            log.add("merged");
            definition.initMethod(new MethodChoice.Named("open"));
        });
        container.define("a", Part.definition(log).scope(Definition.PROTOTYPE));

        container.get("a");
        container.get("a");

        assertThat(log).containsExactly("merged", "initialize a", "open a", "initialize a", "open a");
    }

    @Test
    void threadsThatEnterACycleFromBothEndsResolveIt() {
        Phaser bothConstructed = new Phaser(2);
        Recipe meeting = new Recipe.Supply(Part.class, () -> {
            bothConstructed.arriveAndAwaitAdvance();
            return new Part(log);
        });
        container.define("a", Definition.of(meeting).property("partner", new Link.To("b")));
        container.define("b", Definition.of(meeting).property("partner", new Link.To("a")));

        CompletableFuture<Object> b =
                CompletableFuture.supplyAsync(() -> container.get("b"), task -> new Thread(task).start());
        Part a = (Part) container.get("a");

        assertThat(a.partner).isSameAs(b.join());
        assertThat(((Part) b.join()).partner).isSameAs(a);
    }

    @Test
    void factoryBeanThatNamesItsProductIsNotConstructedForASearch() {
        container.define("clock", Definition.of(ClockFactory.class).argument(log));

        assertThat(container.namesOf(Clock.class)).containsExactly("clock");
        assertThat(log).isEmpty();
        assertThat(container.get(Clock.class)).isEqualTo(Clock.systemUTC());
        assertThat(log).containsExactly("constructed");
    }

    static class ClockFactory implements FactoryBean<Clock> {
        ClockFactory(List<String> log) {
            log.add("constructed");
        }

        @Override
        public Clock product() {
            return Clock.systemUTC();
        }

        @Override
        public Class<?> productType() {
            return Clock.class;
        }
    }

    static class TextFactory implements FactoryBean<Object> {
        @Override
        public Object product() {
            return "product";
        }

        @Override
        public Class<?> productType() {
            return String.class;
        }
    }
}
