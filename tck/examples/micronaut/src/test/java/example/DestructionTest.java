package example;

import static example.Plain.CALLS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Prototype;
import io.micronaut.context.annotation.Requires;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;

/** Shows without the kit on which objects Micronaut Spring calls {@code @PreDestroy}, and when. */
class DestructionTest {

    abstract static class Noted {
        String name = getClass().getSimpleName();

        @PreDestroy
        void destroy() {
            CALLS.add(name);
        }
    }

    @Component
    @Context
    @Requires(env = {"replaced", "failing"})
    static class First extends Noted {}

    abstract static class Unrelated extends Noted {
        Unrelated() {
            CALLS.add("new " + name);
        }
    }

    @Component
    @Context
    @Requires(env = "unrelated")
    static class A extends Unrelated {}

    @Component
    @Context
    @Requires(env = "unrelated")
    static class B extends Unrelated {}

    @Component
    @Context
    @Requires(env = "unrelated")
    static class C extends Unrelated {}

    @Component
    @Prototype
    @Requires(env = "holder")
    static class Part extends Noted {}

    @Component
    @Context
    @Requires(env = "holder")
    static class Holder extends Noted {
        @Autowired
        Part part;
    }

    @Component
    @Context
    @Requires(env = "replaced")
    static class Replacer implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (!(bean instanceof First)) {
                return bean;
            }
            First replacement = new First();
            replacement.name = "replacement";
            return replacement;
        }
    }

    @Component
    @Context
    @Requires(env = "failing")
    static class Failing {
        @Autowired
        First first;

        @PostConstruct
        void init() {
            CALLS.add("fails after " + first.name);
            throw new IllegalStateException("broken");
        }
    }

    @Component
    @Context
    @Requires(env = "erring")
    static class Erring {
        @PreDestroy
        void destroy() {
            throw new InternalError("broken");
        }
    }

    @Test
    void anInjectedPrototypeIsDestroyed() {
        assertEquals(List.of("Holder", "Part"), Plain.calls("holder"));
    }

    @Test
    void theOrderOfCreationIsNotReversed() {
        List<String> forwards = Plain.calls("unrelated", A.class, B.class, C.class);
        List<String> backwards = Plain.calls("unrelated", C.class, B.class, A.class);

        assertEquals(List.of("new A", "new B", "new C"), forwards.subList(0, 3));
        assertEquals(List.of("new C", "new B", "new A"), backwards.subList(0, 3));
        assertNotEquals("[C, B, A] [A, B, C]", forwards.subList(3, 6) + " " + backwards.subList(3, 6));
    }

    @Test
    void theReplacementIsDestroyed() {
        assertEquals(List.of("replacement"), Plain.calls("replaced"));
    }

    @Test
    void aFailedStartDestroysNothing() {
        assertThrows(RuntimeException.class, () -> Plain.start("failing"));

        assertEquals(List.of("fails after First"), CALLS);
    }

    @Test
    void anErrorReachesTheCallerOfClose() {
        assertThrows(InternalError.class, Plain.start("erring")::close);
    }
}
