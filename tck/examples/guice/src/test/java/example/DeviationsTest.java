package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Shows each kind of known failure without the kit, so that Guice is not blamed for the adapter. */
class DeviationsTest {

    private static final List<String> MADE = new ArrayList<>();

    interface Hen {}

    static class Egg {
        final Hen hen;

        @Inject
        Egg(Hen hen) {
            this.hen = hen;
        }
    }

    static class Leghorn implements Hen {
        final Egg egg;

        @Inject
        Leghorn(Egg egg) {
            this.egg = egg;
        }
    }

    static class Loop {
        @Inject
        Loop next;
    }

    static class Sound {
        Sound() {
            MADE.add("sound");
        }
    }

    static class Broken {
        Broken() {
            MADE.add("broken");
            throw new IllegalStateException("broken");
        }
    }

    static class Client {
        @Inject
        Broken broken;
    }

    @BeforeEach
    void forgetWhatWasMade() {
        MADE.clear();
    }

    @Test
    void aProxyBreaksAConstructorCycle() {
        Injector injector =
                Guice.createInjector(binder -> binder.bind(Hen.class).to(Leghorn.class));

        Leghorn hen = (Leghorn) injector.getInstance(Hen.class);

        assertTrue(Proxy.isProxyClass(hen.egg.hen.getClass()));
    }

    @Test
    void aPrototypeCycleGetsTheUnfinishedInstance() {
        Loop loop = Guice.createInjector().getInstance(Loop.class);

        assertSame(loop, loop.next);
    }

    @Test
    void aMissingBindingIsRefusedBeforeAnythingIsMade() {
        assertThrows(CreationException.class, () -> startWith(Sound.class, Egg.class));

        assertEquals(List.of(), MADE);
    }

    @Test
    void theStartGoesOnAfterAFailure() {
        assertThrows(CreationException.class, () -> startWith(Client.class, Broken.class, Sound.class));

        assertEquals(List.of("broken", "broken", "sound"), MADE);
    }

    private static void startWith(Class<?>... singletons) {
        Guice.createInjector(
                binder -> List.of(singletons).forEach(type -> binder.bind(type).asEagerSingleton()));
    }
}
