package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.noear.solon.annotation.Component;
import org.noear.solon.annotation.Destroy;
import org.noear.solon.annotation.Init;
import org.noear.solon.annotation.Inject;
import org.noear.solon.annotation.Singleton;
import org.noear.solon.core.AppContext;
import org.noear.solon.core.Props;
import org.noear.solon.core.bean.LifecycleBean;

/** Shows each kind of known failure without the kit, so that Solon is not blamed for the adapter. */
public class DeviationsTest {

    private static final List<String> CALLS = new ArrayList<>();
    private static AppContext context;

    public abstract static class Logged implements LifecycleBean {
        Logged() {
            log("new");
        }

        @Override
        public void start() {
            log("start");
        }

        @Override
        public void stop() {
            log("stop");
        }

        final void log(String call) {
            CALLS.add(call + " " + getClass().getSimpleName());
        }
    }

    @Component("pool")
    public static class Pool extends Logged {}

    @Component
    public static class Cache extends Logged {}

    @Component
    public static class Client extends Logged {
        @Inject
        Pool pool;
    }

    public interface Store {}

    @Component
    public static class PooledStore extends Logged implements Store {
        @Inject
        Pool pool;
    }

    @Component
    public static class Shop extends Logged {
        @Inject
        Store store;
    }

    @Component
    public static class Broken extends Logged {
        @Inject
        Pool pool;

        @Override
        public void start() {
            throw new IllegalStateException("broken");
        }
    }

    @Component("job")
    @Singleton(false)
    public static class Job extends Logged {}

    @Component
    @Singleton(false)
    public static class Loop {
        @Inject
        Loop next;
    }

    @Component
    public static class Stopper extends Logged {
        @Override
        public void stop() {
            super.stop();
            if (CALLS.size() < 4) {
                context.stop();
            }
        }
    }

    @Component
    public static class Quitter extends Logged {
        @Override
        public void start() {
            context.stop();
        }
    }

    @Component
    public static class Latecomer extends Logged {
        @Inject
        Quitter quitter;
    }

    @Component
    public static class Twice {
        @Init
        public void one() {
            CALLS.add("init");
        }

        @Init
        public void two() {
            CALLS.add("init");
        }

        @Destroy
        public void three() {
            CALLS.add("destroy");
        }

        @Destroy
        public void four() {
            CALLS.add("destroy");
        }
    }

    @Component
    public static class Mixed extends Logged implements Closeable {
        @Destroy
        public void annotated() {
            log("annotated");
        }

        @Override
        public void close() {
            log("close");
        }
    }

    @BeforeEach
    void forgetCalls() {
        CALLS.clear();
    }

    @Test
    void lookupsNeverFail() {
        start(Pool.class).stop();

        assertNull(context.getBean("absent"));
        assertNotNull(context.getBean("pool"));

        assertThrows(RuntimeException.class, () -> start(Pool.class, Broken.class));
        assertNotNull(context.getBean("pool"));
    }

    @Test
    void initializationWaitsUntilAllBeansExist() {
        start(Pool.class, Client.class);

        assertEquals(List.of("new Pool", "new Client", "start Pool", "start Client"), CALLS);
    }

    @Test
    void aDependencyIsStoppedBeforeItsDependent() {
        start(Pool.class, Client.class).stop();

        assertEquals(List.of("stop Pool", "stop Client"), CALLS.subList(4, 6));
    }

    @Test
    void unrelatedBeansComeInHashOrder() {
        Set<List<String>> orders = new HashSet<>();
        for (int i = 0; i < 100; i++) {
            CALLS.clear();
            start(Pool.class, Cache.class);
            orders.add(List.copyOf(CALLS));
        }

        assertEquals(2, orders.size());
    }

    @Test
    void whatLiesBehindAnInterfaceDoesNotCountForTheOrder() {
        Set<String> last = new HashSet<>();
        for (int i = 0; i < 100; i++) {
            start(Pool.class, PooledStore.class, Shop.class);
            last.add(CALLS.get(CALLS.size() - 1));
        }

        assertEquals(Set.of("start PooledStore", "start Shop"), last);
    }

    @Test
    void beansAreStoppedInTheOrderInWhichTheyStarted() {
        start(Pool.class, Cache.class).stop();

        assertEquals(CALLS.get(2).replace("start", "stop"), CALLS.get(4));
    }

    @Test
    void aSecondStopStopsAgain() {
        start(Pool.class).stop();
        context.stop();

        assertEquals(List.of("new Pool", "start Pool", "stop Pool", "stop Pool"), CALLS);
    }

    @Test
    void theFirstInstanceOfAPrototypeIsStopped() {
        start(Job.class).stop();

        assertEquals(List.of("new Job", "start Job", "stop Job"), CALLS);
    }

    @Test
    void aFailedStartStopsNothing() {
        assertThrows(RuntimeException.class, () -> start(Pool.class, Broken.class));

        assertEquals(List.of("new Pool", "new Broken", "start Pool"), CALLS);
    }

    @Test
    void aPrototypeIsMadeAndInitializedOnceAtTheStart() {
        start(Job.class).getBean("job");

        assertEquals(List.of("new Job", "start Job", "new Job"), CALLS);
    }

    @Test
    void aPrototypeCycleOverflowsTheStack() {
        Throwable root = assertThrows(Throwable.class, () -> start(Loop.class));
        while (root.getCause() != null) {
            root = root.getCause();
        }

        assertInstanceOf(StackOverflowError.class, root);
    }

    @Test
    void aStopDuringAStopBeginsAgain() {
        start(Stopper.class).stop();

        assertEquals(List.of("new Stopper", "start Stopper", "stop Stopper", "stop Stopper"), CALLS);
    }

    @Test
    void aStopDuringTheStartReachesEveryBean() {
        start(Quitter.class, Latecomer.class);

        assertEquals(List.of("stop Quitter", "stop Latecomer"), CALLS.subList(2, 4));
    }

    @Test
    void onlyOneAnnotatedMethodRuns() {
        start(Twice.class).stop();

        assertEquals(List.of("init", "destroy"), CALLS);
    }

    @Test
    void theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows() {
        start(Mixed.class).stop();

        assertEquals(List.of("new Mixed", "start Mixed", "stop Mixed", "close Mixed"), CALLS);
    }

    private static AppContext start(Class<?>... classes) {
        context = new AppContext(DeviationsTest.class.getClassLoader(), new Props());
        List.of(classes).forEach(context::beanMake);
        context.start();
        return context;
    }
}
