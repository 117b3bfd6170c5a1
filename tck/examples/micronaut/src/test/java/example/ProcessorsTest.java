package example;

import static example.Plain.CALLS;
import static example.Plain.called;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Requires;
import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.EnvironmentAware;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Shows without the kit how Micronaut Spring treats the processor callbacks that it does make. */
class ProcessorsTest {

    private static int direction;

    /** Notes each processor or subject that it is shown. */
    abstract static class Ranked implements BeanPostProcessor, Ordered {
        @Override
        public int getOrder() {
            return direction * getClass().getSimpleName().charAt(0);
        }

        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof Ranked || bean instanceof Subject) {
                CALLS.add(
                        getClass().getSimpleName() + " sees " + bean.getClass().getSimpleName());
            }
            return bean;
        }
    }

    @Component
    @Context
    @Requires(env = "chain")
    static class A extends Ranked {}

    @Component
    @Context
    @Requires(env = "chain")
    static class B extends Ranked {}

    @Component
    @Context
    @Requires(env = "chain")
    static class C extends Ranked {}

    @Component
    @Context
    @Requires(env = "chain")
    static class D extends Ranked {}

    @Component
    @Context
    @Requires(env = "chain")
    static class E extends Ranked {}

    @Component
    @Context
    @Requires(env = {"chain", "phases", "needy"})
    static class F extends Ranked {}

    @Component
    @Context
    @Requires(env = "chain")
    static class Subject {}

    @Component
    @Context
    @Requires(env = "needy")
    static class Needy extends Ranked {
        @Autowired
        Needed needed;
    }

    @Component
    @Requires(env = "needy")
    static class Needed extends Subject {}

    @Component
    @Context
    @Requires(env = "needy")
    static class Other extends Subject {}

    @Component
    @Context
    @Requires(env = "phases")
    static class Phases extends Subject implements BeanFactoryAware, EnvironmentAware {
        @Override
        public void setBeanFactory(BeanFactory factory) {
            called(null);
        }

        @Override
        public void setEnvironment(Environment environment) {
            called(null);
        }

        @PostConstruct
        void postConstruct() {
            called(null);
        }
    }

    @Test
    void orderValuesAreIgnored() {
        assertNotEquals("ABCDEF FEDCBA", chain(1) + " " + chain(-1));
    }

    @Test
    void theOrderOfDefinitionsIsIgnored() {
        String forwards = chain(0, A.class, B.class, C.class, D.class, E.class, F.class);
        String backwards = chain(0, F.class, E.class, D.class, C.class, B.class, A.class);

        assertNotEquals("ABCDEF FEDCBA", forwards + " " + backwards);
    }

    @Test
    void noProcessorSeesAnotherOrWhatAnotherNeeds() {
        assertEquals(
                List.of("F sees Other", "Needy sees Other"),
                Plain.calls("needy").stream().sorted().toList());
    }

    @Test
    void thePhasesOfInitializationComeInAnotherOrder() {
        assertEquals(
                List.of(
                        "setEnvironment",
                        "setBeanFactory",
                        "postConstruct",
                        "setEnvironment",
                        "setBeanFactory",
                        "F sees Phases"),
                Plain.calls("phases"));
    }

    @Configuration
    @Context
    @Requires(env = "configuring")
    static class Configuring implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            return bean;
        }

        @Bean
        public StringBuilder made() {
            return new StringBuilder();
        }
    }

    @Test
    void aProcessorThatIsAConfigurationMixesUpBeans() {
        assertTrue(assertThrows(RuntimeException.class, () -> Plain.start("configuring"))
                .getMessage()
                .contains("cannot be cast"));
    }

    /** The processors' names in the order of their calls. */
    private static String chain(int sign, Class<?>... definitions) {
        direction = sign;
        List<String> calls = Plain.calls("chain", definitions);
        assertEquals(6, calls.size());
        return calls.stream().map(call -> call.substring(0, 1)).collect(Collectors.joining());
    }
}
