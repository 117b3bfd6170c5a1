package example;

import static example.Plain.CALLS;
import static example.Plain.called;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Prototype;
import io.micronaut.context.annotation.Requires;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

/** Shows the other kinds of known failure without the kit, so that Micronaut is not blamed for the adapter. */
class DeviationsTest {

    static class Base {
        @PreDestroy
        void inherited() {
            called(null);
        }
    }

    @Component
    @Context
    @Requires(env = "derived")
    static class Derived extends Base {
        @PreDestroy
        void own() {
            called(null);
        }
    }

    @Component
    @Context
    @Requires(env = "cycle")
    static class Left {
        @Autowired
        Right right;
    }

    @Component
    @Context
    @Requires(env = "cycle")
    static class Right {
        @Autowired
        Left left;
    }

    @Component("loop")
    @Prototype
    @Requires(env = "loop")
    static class Loop {
        @Autowired
        Loop next;

        Loop() {
            CALLS.add("new");
        }
    }

    @Component
    @Prototype
    @Requires(env = {"smart", "members"})
    static class Many implements SmartInitializingSingleton {
        @Override
        public void afterSingletonsInstantiated() {
            called(null);
        }
    }

    @Component
    @Context
    @Requires(env = "members")
    static class Members {
        @Autowired
        void setter(Many many) {
            CALLS.add("field set before setter: " + (field != null));
        }

        @Autowired
        Many field;

        @Resource
        Many resource;

        @PostConstruct
        void ready() {
            CALLS.add("resource set: " + (resource != null));
        }
    }

    public static class Connection {
        Connection() {
            CALLS.add("new");
        }

        public void close() {
            called(null);
        }
    }

    @Configuration
    @Requires(env = "inferred")
    static class Config {
        @Bean
        @Context
        public Connection connection() {
            return new Connection();
        }
    }

    @Test
    void aSuperclassIsDestroyedFirst() {
        assertEquals(List.of("inherited", "own"), Plain.calls("derived"));
    }

    @Test
    void everyCycleFails() {
        assertTrue(assertThrows(RuntimeException.class, () -> Plain.start("cycle"))
                .getMessage()
                .contains("Circular dependency"));
    }

    @Test
    void aPrototypeCycleIsFoundOneInstanceLater() {
        try (var context = Plain.start("loop")) {
            assertThrows(RuntimeException.class, () -> context.getBean("loop"));
            assertEquals(List.of("new", "new"), CALLS);
        }
    }

    @Test
    void theAfterSingletonsCallbackMakesEvenAPrototype() {
        assertEquals(List.of("afterSingletonsInstantiated"), Plain.calls("smart"));
    }

    @Test
    void membersAreInjectedInSourceOrderAndResourcesNotAtAll() {
        assertEquals(
                List.of("field set before setter: false", "resource set: false"),
                Plain.calls("members").subList(0, 2));
    }

    @Test
    void noDestroyMethodIsInferred() {
        assertEquals(List.of("new"), Plain.calls("inferred"));
    }

    @Test
    void aStaticBeanMethodDoesNotCompile() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "static-bean");
        Path source = Files.writeString(folder.resolve("Config.java"), """
                package example;
                import org.springframework.context.annotation.*;
                @Configuration public class Config { @Bean public static StringBuilder text() { return null; } }
                """);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:full", "-d", folder.toString(), source.toString());

        assertTrue(errors.toString(UTF_8).contains("declared static"), errors.toString(UTF_8));
    }
}
