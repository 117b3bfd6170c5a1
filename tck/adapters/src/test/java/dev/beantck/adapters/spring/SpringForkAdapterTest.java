package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a mapping is read, with stock Spring in the place of the fork. {@code ForkIT} runs the rules on a relocated one. */
public class SpringForkAdapterTest {
    private static final String OWN = SpringForkAdapterTest.class.getName();

    public interface Initialization {
        Object postProcessBeforeInitialization(Object bean, String name);

        Object after(Object bean, String name);
    }

    @Test
    void withoutLinesItOffersWhatTheSpringAdapterDoes() {
        assertThat(fork().features()).isEqualTo(new SpringAdapter().features());
        assertThat(Bindings.of(fork().dialect()).hooks())
                .isEqualTo(Bindings.of(new SpringAdapter().dialect()).hooks());
    }

    @Test
    void methodsMayMoveToAnotherInterface() {
        Bindings dialect = Bindings.of(fork(
                        "BeanPostProcessor#* -> " + OWN + "$Initialization#*",
                        "BeanPostProcessor#postProcessAfterInitialization -> " + OWN + "$Initialization#after")
                .dialect());

        assertThat(dialect.of(Hook.BEFORE_INIT).orElseThrow().type()).isEqualTo(Initialization.class);
        assertThat(dialect.of(Hook.AFTER_INIT).orElseThrow().type()).isEqualTo(Initialization.class);
        assertThat(dialect.of(Hook.BEFORE_INSTANTIATION).orElseThrow().type().getSimpleName())
                .isEqualTo("InstantiationAwareBeanPostProcessor");
    }

    @Test
    void withARenamedExceptionSpringsTypesAreNotCompared() {
        assertThat(fork("UnsatisfiedDependencyException -> WiringException").features())
                .doesNotContain(Feature.SPRING_DETAILS)
                .contains(Feature.FAILURE_KINDS);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        org.springframework = com.acme             | cannot read 'org.springframework = com.acme'
        Ordered -> com.acme                        | cannot read
        Ordered#* -> rank                          | cannot read
        org.springframework -> com.acme            | the class path has no com.acme.
        org.springframwork -> com.acme             | does not use org.springframwork
        org.springframework.aopp.framework -> acme | did you mean 'org.springframework.aop.framework.autoproxy'?
        InitializingBean -> Init                   | the class path has no org.springframework.beans.factory.Init
        InitializingBeen -> DisposableBean         | did you mean 'InitializingBean'?
        Ordered#getOrder -> rank                   | the class path has no org.springframework.core.Ordered#rank
        Ordered#getOder -> hashCode                | did you mean 'Ordered#getOrder'?
        Scope -> java.util.Map                     | write which one you mean
        Scope#get -> remove; Scope#get -> get      | an earlier line maps that too
        ConfigurableApplicationContext#refresh -> getId | sought as void org.springframework.context.ConfigurableApplicationContext#getId()
        """)
    void aWrongLineIsRefused(String lines, String message) {
        assertThatThrownBy(() -> fork(lines.split(";")))
                .isInstanceOf(AdapterFault.class)
                .hasMessageContaining(message);
    }

    private static ContainerAdapter fork(String... mapping) {
        return new SpringForkAdapter(mapping) {};
    }
}
